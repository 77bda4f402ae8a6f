<script lang="ts">
  import { AddressLines, Card, DescriptionList } from '$lib/components';
  import { formatDate } from '$lib/format';
  import { accountPath, customerPath } from '$lib/paths';
  import { can } from '$lib/session';
  import type { Order } from './order';

  let { order }: { order: Order } = $props();
  const { customer, shippingAddress, billingAddress } = $derived(order);
  const billsElsewhere = $derived(
    billingAddress && JSON.stringify(billingAddress) !== JSON.stringify(shippingAddress),
  );
</script>

{#snippet account()}<a href={accountPath(order.account!)}>{order.account}</a>{/snippet}
{#snippet shipTo()}<AddressLines address={shippingAddress} />{/snippet}
{#snippet billTo()}<AddressLines address={billingAddress} />{/snippet}

<Card title="Buyer">
  <div class="who">
    {#if customer}<a class="strong" href={customerPath(customer.email)}>
        {customer.name ?? customer.email}
      </a>{/if}
    {#if !customer || customer.name || customer.email !== order.email}<p>{order.email}</p>{/if}
    {#if customer === null && !order.account}<p class="muted">Guest</p>{/if}
  </div>
  <DescriptionList
    items={{
      Phone: customer?.phone ?? undefined,
      Account: order.account && can('customers.view') ? account : (order.account ?? undefined),
      Location: order.location ?? undefined,
      'PO number': order.poNumber ?? undefined,
      'Ship to': shipTo,
      'Bill to': billsElsewhere ? billTo : undefined,
      'Returns until': order.returnUntil ? formatDate(order.returnUntil) : undefined,
    }}
  />
</Card>

<style>
  .who {
    overflow-wrap: anywhere;
  }
</style>
