<!-- @component Start its value with `emptyAddress()`. -->
<script lang="ts">
  import type { AddressInput } from '$graphql';
  import CountryField from './CountryField.svelte';
  import type { FieldProps } from './field';
  import FieldGroup from './FieldGroup.svelte';
  import TextField from './TextField.svelte';

  let { value = $bindable(), required, ...field }: FieldProps & { value: AddressInput } = $props();
  const name = $derived(field.name);
</script>

<FieldGroup {...field} boxed>
  <TextField name="{name}.name" label="Recipient" {required} bind:value={value.name} />
  <div class="grid">
    <TextField name="{name}.line1" label="Street" {required} bind:value={value.line1} />
    <TextField name="{name}.line2" label="Suite or unit" bind:value={value.line2} />
  </div>
  <div class="grid" style:--min="110px">
    <TextField name="{name}.city" label="City" {required} bind:value={value.city} />
    <TextField name="{name}.state" label="State" bind:value={value.state} />
    <TextField name="{name}.postalCode" label="Postal code" {required} bind:value={value.postalCode} />
  </div>
  <div class="grid">
    <TextField name="{name}.county" label="County" bind:value={value.county} />
    <CountryField name="{name}.country" label="Country" {required} bind:value={value.country} />
  </div>
</FieldGroup>
