<script lang="ts">
  import type { CreditLedgerQuery } from '$graphql';
  import { Card, Figures } from '$lib/components';
  import { formatMoney, humanize, NONE } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column, type List } from '$lib/table';
  import AdjustCredit from './AdjustCredit.svelte';
  import type { Buyer } from './tabs';

  type Entry = NonNullable<CreditLedgerQuery['list']>['rows'][number];
  let { list, buyer }: { list: List<Entry, CreditLedgerQuery>; buyer: Buyer } = $props();

  const REASONS: Record<string, string> = { payment: 'Paid for an order', release: 'Checkout failed' };
  const columns: Column<Entry>[] = [
    { key: 'createdAt', label: 'When', format: 'dateTime', visibility: 'standard' },
    { key: 'reason', label: 'Reason', value: ({ reason }) => REASONS[reason] ?? humanize(reason) },
    { key: 'orderNumber', label: 'Order', cell: orderCell },
    { key: 'note', label: 'Note' },
    { key: 'actor', label: 'By', value: ({ actor }) => actor?.email },
    { key: 'amount', label: 'Amount', visibility: 'standard' },
  ];
</script>

{#snippet orderCell({ orderId, orderNumber }: Entry)}
  {#if orderId && orderNumber && can('orders.view')}
    <a href={orderPath(orderId)}>{orderNumber}</a>
  {:else}
    <span class="muted">{orderNumber ?? NONE}</span>
  {/if}
{/snippet}

<Card>
  <div class="row between">
    <Figures items={{ Balance: formatMoney(list.data?.list?.balance) }} />
    <AdjustCredit {buyer} />
  </div>
</Card>

<DataTable
  id="credit-ledger"
  label="Entries"
  {list}
  {columns}
  sortMode="client"
  empty="Refunds, claims and adjustments in this channel's currency are listed here."
/>
