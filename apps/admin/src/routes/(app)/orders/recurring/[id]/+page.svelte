<script lang="ts">
  import {
    AddressLines,
    Banner,
    Button,
    Card,
    DescriptionList,
    PageHeader,
    StatusBadge,
  } from '$lib/components';
  import { formatDate, plural } from '$lib/format';
  import { accountPath, customerPath, orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { actionsOn, cadenceOf, nameOf } from '../recurring';

  let { data } = $props();
  const { recurring } = $derived(data);
  const { purchase, runs } = $derived(recurring);
  type Run = (typeof data.recurring.runs.runs)[number];

  const runColumns: Column<Run>[] = [
    { key: 'createdAt', label: 'Started', format: 'dateTime' },
    {
      key: 'date',
      label: 'For',
      value: ({ date }) => (date ? formatDate(date) : 'An extra order'),
      sortable: false,
    },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'outcome', label: 'Outcome', cell: outcomeCell, sortable: false },
    { key: 'total', label: 'Total', value: ({ order }) => order?.grandTotal },
  ];
</script>

{#snippet outcomeCell({ order, problems }: Run)}
  {#if order}<a href={orderPath(order.id)}>Order {order.number}</a>{/if}
  {problems.map(({ message }) => message).join(' ')}
{/snippet}
{#snippet buyer()}<a href={customerPath(recurring.email)}>{recurring.email}</a>{/snippet}
{#snippet account()}<a href={accountPath(recurring.account!)}>{recurring.account}</a>{/snippet}
{#snippet address()}<AddressLines address={purchase.shippingAddress} />{/snippet}

<PageHeader
  title={nameOf(recurring)}
  description="{cadenceOf(recurring)}, at 06:00 in {recurring.cadence.timeZone}"
  back={{ href: '/orders/recurring', label: 'Recurring orders' }}
>
  {#snippet badges()}<StatusBadge status={recurring.status} />{/snippet}
  {#each actionsOn(recurring) as { label, icon, onclick } (label)}<Button {icon} {onclick}>
      {label}
    </Button>{/each}
</PageHeader>

{#if recurring.failuresInARow > 0}
  <Banner tone="warning" title="{plural(recurring.failuresInARow, 'run')} in a row failed">
    <p>The third pauses it. Only the buyer can change its goods or its payment.</p>
  </Banner>
{/if}

<div class="split">
  <div class="stack">
    <Card title="Items" flush>
      <DataTable
        id="recurring-lines"
        label="Items"
        plain
        rows={purchase.lines}
        columns={[
          { key: 'sku', label: 'SKU', format: 'code' },
          { key: 'quantity', label: 'Quantity' },
        ]}
      />
    </Card>
    <Card
      title="Runs"
      description={runs.total > runs.runs.length
        ? `The latest ${runs.runs.length} of ${runs.total}`
        : undefined}
      flush
    >
      <DataTable id="recurring-runs" label="Runs" plain rows={runs.runs} columns={runColumns} />
    </Card>
  </div>
  <Card title="Details">
    <DescriptionList
      items={{
        'Next order': formatDate(recurring.nextDate),
        Buyer: can('customers.view') ? buyer : recurring.email,
        Account: recurring.account && can('customers.view') ? account : (recurring.account ?? undefined),
        Location: purchase.location ?? undefined,
        'Ship to': purchase.shippingAddress ? address : undefined,
        Shipping: purchase.shippingMethod,
        Payment: `${purchase.payment.method}${purchase.useStoreCredit ? ', after store credit' : ''}`,
        'PO number': purchase.poNumber ?? undefined,
        Coupons: purchase.coupons?.join(', ') || undefined,
        Channel: recurring.channel,
        Created: formatDate(recurring.createdAt),
      }}
    />
  </Card>
</div>
