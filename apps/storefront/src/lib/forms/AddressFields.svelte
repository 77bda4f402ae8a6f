<!-- @component Read it with `form.address(name)`. `countries` is the answer to `CountriesDocument`. -->
<script lang="ts">
  import type { AddressFragment, CountriesQuery } from '$graphql';
  import Field from './Field.svelte';

  interface Props {
    name: string;
    legend: string;
    countries: CountriesQuery['countries'];
    value?: Partial<AddressFragment> | null;
  }
  let { name, legend, countries, value }: Props = $props();

  const part = (key: keyof AddressFragment) => ({ name: `${name}.${key}`, value: value?.[key] });
</script>

<fieldset class="stack">
  <legend>{legend}</legend>
  <Field {...part('name')} label="Full name" autocomplete="name" required />
  <Field {...part('line1')} label="Street address" autocomplete="address-line1" required />
  <Field {...part('line2')} label="Apartment or suite (optional)" autocomplete="address-line2" />
  <div class="fields">
    <Field {...part('city')} label="City" autocomplete="address-level2" required />
    <!-- Where tax goes by county, the API refuses to quote without one. -->
    <Field {...part('county')} label="County (optional)" />
  </div>
  <div class="fields">
    <Field {...part('state')} label="State or province" autocomplete="address-level1" />
    <Field {...part('postalCode')} label="Postal code" autocomplete="postal-code" required />
  </div>
  <Field
    name="{name}.country"
    value={value?.country ?? 'US'}
    label="Country"
    autocomplete="country"
    options={countries.map(({ code, name }) => ({ value: code, label: name }))}
  />
</fieldset>
