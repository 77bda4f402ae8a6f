<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import { goto } from '$app/navigation';
  import { Button, Card, DescriptionList, Dialog, Figures } from '$lib/components';
  import { isTypedOut } from '$lib/days';
  import { formatDateTime, formatMoney, toDate } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { monthOf, type Statement } from './statement';

  let { period, list }: Statement = $props();
  type Entry = Statement['list']['rows'][number];

  const columns: Column<Entry>[] = [
    { key: 'createdAt', label: 'Booked', format: 'dateTime', visibility: 'standard' },
    { key: 'orderNumber', label: 'Order' },
    { key: 'account', label: 'Account' },
    {
      key: 'kind',
      label: 'Kind',
      value: ({ amount }) => (amount.amount.startsWith('-') ? 'taken_back' : 'earned'),
      tones: { earned: 'success', taken_back: 'warning' },
    },
    { key: 'amount', label: 'Commission', visibility: 'standard' },
  ];
  const lineColumns: Column<Entry['lines'][number]>[] = [
    { key: 'sku', label: 'SKU', format: 'code' },
    { key: 'base', label: 'Goods' },
    { key: 'percent', label: 'Rate (%)', format: 'decimal' },
    { key: 'amount', label: 'Earns' },
  ];

  let opened = $state<Entry>();

  const show = (days: typeof period) =>
    goto(`?${new URLSearchParams(days)}`, { keepFocus: true, noScroll: true });
  const turn = (months: number) => void show(monthOf(toDate(period.from), months));
</script>

{#snippet day(name: 'from' | 'to', label: string)}
  <input
    class="admin-input"
    type="date"
    aria-label={label}
    value={period[name]}
    onchange={({ currentTarget: { value } }) => isTypedOut(value) && show({ ...period, [name]: value })}
  />
{/snippet}

<Card title="Statement">
  {#snippet actions()}
    <div class="row">
      <Button icon={ChevronLeft} label="Previous month" onclick={() => turn(-1)} />
      {@render day('from', 'First day')}
      <span class="muted">to</span>
      {@render day('to', 'Last day')}
      <Button icon={ChevronRight} label="Next month" onclick={() => turn(1)} />
    </div>
  {/snippet}
  {#each list.data?.list?.totals ?? [] as totals (totals.currency)}
    <Figures
      items={{
        Opening: formatMoney(totals.opening),
        Earned: formatMoney(totals.earned),
        'Taken back': formatMoney(totals.takenBack),
        Net: formatMoney(totals.net),
        Closing: formatMoney(totals.closing),
      }}
    />
  {:else}
    <p class="muted">
      {period.to < period.from
        ? 'The last day is before the first.'
        : 'Nothing was earned by the end of this period.'}
    </p>
  {/each}
</Card>

<DataTable
  id="commission-entries"
  label="Entries"
  {list}
  {columns}
  sortMode="client"
  empty="An order earns in the period in which it is paid."
  onRowClick={(entry) => (opened = entry)}
/>

{#if opened}
  <Dialog drawer title="Order {opened.orderNumber}" onclose={() => (opened = undefined)}>
    <DescriptionList
      items={{
        Account: opened.account,
        Booked: formatDateTime(opened.createdAt),
        'This entry': formatMoney(opened.amount),
      }}
    />
    <Card title="When paid in full" flush>
      <DataTable plain id="commission-lines" label="Lines" rows={opened.lines} columns={lineColumns} />
    </Card>
    {#if can('orders.view')}
      <div><Button icon={ShoppingCart} href={orderPath(opened.orderId)}>Open the order</Button></div>
    {/if}
  </Dialog>
{/if}

<style>
  input {
    width: auto;
  }
</style>
