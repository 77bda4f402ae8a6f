<script lang="ts" module>
  import { iso31661 } from 'iso-3166';

  const names = new Intl.DisplayNames('en', { type: 'region' });
  export const COUNTRIES = iso31661
    .map(({ alpha2 }) => ({ value: alpha2, label: names.of(alpha2) ?? alpha2 }))
    .sort((one, other) => one.label.localeCompare(other.label));
</script>

<script lang="ts">
  import type { FieldProps } from './field';
  import SelectField from './SelectField.svelte';

  let { value = $bindable(), ...field }: FieldProps & { value?: string | null; empty?: string } = $props();
</script>

<SelectField {...field} options={COUNTRIES} bind:value />
