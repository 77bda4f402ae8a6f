<script lang="ts">
  import { DecimalField, NumberField, SelectField } from '$lib/forms';
  import { currencyOptions } from '$lib/session';

  let { terms = $bindable() }: { terms: { netDays: number; creditLimit: string | null; currency: string } } =
    $props();
</script>

<div class="grid">
  <NumberField name="terms.netDays" label="Days to pay" required bind:value={terms.netDays} />
  <SelectField
    name="terms.currency"
    label="Currency"
    options={currencyOptions()}
    bind:value={terms.currency}
  />
</div>
<DecimalField
  name="terms.creditLimit"
  label="Credit limit"
  placeholder="No limit"
  unit={terms.currency}
  bind:value={terms.creditLimit}
/>
