<script lang="ts">
  import { page } from '$app/state';
  import type { DashboardSalesQuery, SalesFiguresFragment } from '$graphql';
  import { Card, Tabs } from '$lib/components';
  import { formatMoney, formatNumber, plural, toDate } from '$lib/format';
  import { session } from '$lib/session';
  import { DataTable } from '$lib/table';
  import Chart from './Chart.svelte';
  import Figure from './Figure.svelte';
  import { periodsOf, type Range } from './range';

  let { sales, range }: { sales: DashboardSalesQuery; range: Range } = $props();

  const params = $derived(page.url.searchParams);
  const home = $derived(
    (session().myChannels.find(({ code }) => code === params.get('channel')) ?? session().channel).currency,
  );
  const currencies = $derived([...new Set([home, ...sales.now.map(({ currency }) => currency)])]);
  const currency = $derived(currencies.find((code) => code === params.get('currency')) ?? home);
  const tabs = $derived(
    currencies.map((code) => ({
      label: code,
      href: `?${new URLSearchParams({ ...Object.fromEntries(params), currency: code })}`,
    })),
  );

  const nothing: SalesFiguresFragment = $derived.by(() => {
    const zero = { amount: '0', currency };
    return { orders: 0, sales: zero, averageOrder: zero, refunded: zero, net: zero };
  });
  const report = $derived(sales.now.find((other) => other.currency === currency));
  const now = $derived(report?.total ?? nothing);
  const before = $derived(sales.before.find((other) => other.currency === currency)?.total ?? nothing);

  const unit = $derived(range.period.toLowerCase());
  const dates = $derived(
    new Intl.DateTimeFormat(
      undefined,
      range.period === 'DAY' ? { month: 'short', day: 'numeric' } : { month: 'short', year: 'numeric' },
    ),
  );
  const rows = $derived(
    periodsOf(range).map((period) => ({
      label: dates.format(toDate(period)),
      ...(report?.periods.find((other) => other.period === period)?.figures ?? nothing),
    })),
  );
  const compact = $derived(
    new Intl.NumberFormat(undefined, {
      style: 'currency',
      currency,
      notation: 'compact',
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    }),
  );
</script>

{#if tabs.length > 1}<Tabs label="Currency" {tabs} />{/if}

<dl class="grid" style:--min="150px">
  <Figure label="Sales" now={now.sales} before={before.sales} days={range.days} />
  <Figure label="Orders" now={now.orders} before={before.orders} days={range.days} />
  <Figure label="Average order" now={now.averageOrder} before={before.averageOrder} days={range.days} />
  <Figure label="Refunded" now={now.refunded} before={before.refunded} days={range.days} lessIsBetter />
</dl>

<div class="grid" style:--min="380px">
  <Card title="Sales by {unit}">
    <!-- A float is exact enough to draw by. What is read out stays a string. -->
    <Chart
      label="Sales by {unit}"
      shape="line"
      points={rows.map(({ label, sales }) => ({
        label,
        value: Number(sales.amount),
        text: formatMoney(sales),
      }))}
      formatTick={(value) => compact.format(value)}
    />
  </Card>
  <Card title="Orders by {unit}">
    <Chart
      label="Orders by {unit}"
      shape="bars"
      points={rows.map(({ label, orders }) => ({ label, value: orders, text: plural(orders, 'order') }))}
      formatTick={formatNumber}
    />
  </Card>
</div>

<details>
  <summary class="muted">Show these figures as a table</summary>
  <DataTable
    id="sales"
    label="Sales by {unit}"
    plain
    rows={rows.toReversed()}
    columns={[
      { key: 'label', label: 'Period', sortable: false },
      { key: 'orders', label: 'Orders' },
      { key: 'sales', label: 'Sales' },
      { key: 'averageOrder', label: 'Average order' },
      { key: 'refunded', label: 'Refunded' },
      { key: 'net', label: 'Net' },
    ]}
  />
</details>

<style>
  summary {
    width: fit-content;
    cursor: pointer;
  }
  [open] > summary {
    margin-bottom: 8px;
  }
</style>
