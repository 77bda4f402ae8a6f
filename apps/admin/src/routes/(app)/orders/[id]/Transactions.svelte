<!-- @component Every movement of the order's money. -->
<script lang="ts">
  import { Card } from '$lib/components';
  import { formatMoney, humanize, isZero } from '$lib/format';
  import { DataTable, type Column } from '$lib/table';
  import { describeUnits, type Order } from './order';

  let { order }: { order: Order } = $props();
  type Transaction = Order['transactions'][number];

  const WHEN = { key: 'createdAt', label: 'When', format: 'dateTime' } as const;
  const AMOUNT = { key: 'amount', label: 'Amount' };
  const transactions: Column<Transaction>[] = [
    { key: 'type', label: 'Type', cell: typeCell },
    { key: 'status', label: 'Status', format: 'status' },
    WHEN,
    AMOUNT,
  ];
  const offline: Column<NonNullable<Order['offline']>['payments'][number]>[] = [
    { key: 'isRefund', label: 'Type', value: ({ isRefund }) => (isRefund ? 'Refund' : 'Payment') },
    { key: 'kind', label: 'By', format: 'humanize' },
    { key: 'reference', label: 'Reference' },
    WHEN,
    AMOUNT,
  ];
  const refunds: Column<Order['refunds'][number]>[] = [
    {
      key: 'lines',
      label: 'For',
      value: ({ lines, creditAmount }) =>
        (describeUnits(lines) || 'An amount') +
        (isZero(creditAmount) ? '' : `, ${formatMoney(creditAmount)} as store credit`),
    },
    { key: 'reason', label: 'Reason' },
    WHEN,
    AMOUNT,
  ];
</script>

{#snippet typeCell({ type, gatewayTransactionId, message }: Transaction)}
  {humanize(type)}
  {#if gatewayTransactionId}<p class="mono muted">{gatewayTransactionId}</p>{/if}
  {#if message}<p class="muted small">{message}</p>{/if}
{/snippet}

{#if order.transactions.length > 0}
  <Card title="Transactions" flush>
    <DataTable
      id="order-transactions"
      label="Transactions"
      plain
      rows={order.transactions}
      columns={transactions}
    />
  </Card>
{/if}
{#if order.offline?.payments.length}
  <Card title="Offline payments" flush>
    <DataTable
      id="order-offline"
      label="Offline payments"
      plain
      rows={order.offline.payments}
      columns={offline}
    />
  </Card>
{/if}
{#if order.refunds.length > 0}
  <Card title="Refunds" flush>
    <DataTable id="order-refunds" label="Refunds" plain rows={order.refunds} columns={refunds} />
  </Card>
{/if}
