<!-- @component The choices that change the total. Each is saved as it is made. -->
<script lang="ts">
  import { Refresh } from '$lib/components';
  import { formatMoney, isZero, plural } from '$lib/format';
  import { Checkbox, Choice, Form } from '$lib/forms';
  import type { PageData } from './$types';

  let { data, quote }: { data: PageData; quote: NonNullable<PageData['quote']> } = $props();

  let method = $derived(quote.shipping?.code);
  const credit = $derived(data.myStoreCredit);
</script>

<Form action="?/options" auto>
  {#if data.shippingOptions.length > 0}
    <fieldset class="stack tight" aria-label="Shipping method">
      {#each data.shippingOptions as { code, name, price, transitDays } (code)}
        <Choice
          name="shippingMethod"
          value={code}
          label={transitDays ? `${name} (${plural(transitDays, 'day')})` : name}
          aside={isZero(price) ? 'Free' : formatMoney(price)}
          bind:chosen={method}
        />
      {/each}
    </fieldset>
  {:else if data.pendingShippingMethods.length === 0}
    <p class="muted">No shipping method applies to this order.</p>
  {/if}
  {#if data.pendingShippingMethods.length > 0}
    <p class="muted" role="status">More rates are on their way. <Refresh seconds={2} /></p>
  {/if}
  {#each quote.optionalFees as { code, name, amount, accepted } (code)}
    <input type="hidden" name="fee" value={code} />
    <Checkbox name="fee.{code}" label="{name} ({formatMoney(amount)})" checked={accepted} />
  {/each}
  {#if credit && !isZero(credit)}
    <Checkbox
      name="useStoreCredit"
      label="Use my store credit ({formatMoney(credit)})"
      checked={data.cart.useStoreCredit}
    />
  {/if}
  <button class="button secondary without-js">Update the total</button>
</Form>
