<script lang="ts">
  import type { OrderQuoteFragment } from '$graphql';
  import { formatMoney, plural } from '$lib/format';
  import { SelectField } from '$lib/forms';

  let {
    value = $bindable(),
    options = [],
  }: { value: string | null; options?: OrderQuoteFragment['shippingOptions'] } = $props();
</script>

<SelectField
  name="shippingMethod"
  label="Shipping method"
  hint={options.length === 0
    ? 'Methods are listed once there are goods to ship, and an address that one serves.'
    : undefined}
  options={options.map(({ code, name, price, transitDays }) => ({
    value: code,
    label: [name, formatMoney(price), transitDays && plural(transitDays, 'day')].filter(Boolean).join(' · '),
  }))}
  bind:value
/>
