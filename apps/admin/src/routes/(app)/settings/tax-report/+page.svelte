<script lang="ts">
  import FileChartColumn from '@lucide/svelte/icons/file-chart-column';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { Decimal } from 'decimal.js';
  import { goto } from '$app/navigation';
  import { Card, PageHeader } from '$lib/components';
  import { formatDate, formatMoney, toDate } from '$lib/format';
  import { byCode, createForm, DateField, Form, refuse, SelectField } from '$lib/forms';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Row = (typeof data.rows)[number];

  const TOTALS = [
    ['collected', 'Collected'],
    ['refunded', 'Refunded'],
    ['net', 'Net'],
  ] as const;

  const columns: Column<Row>[] = [
    { key: 'period', label: 'Period', visibility: 'standard', cell: periodCell },
    { key: 'jurisdiction', label: 'Jurisdiction' },
    { key: 'description', label: 'Tax' },
    { key: 'strategy', label: 'Worked out by', visibility: 'optional' },
    ...TOTALS.map(([key, label]) => ({ key, label })),
  ];

  function periodName(firstDay: string) {
    const date = toDate(firstDay);
    if (data.asked.period === 'YEAR') return date.getFullYear();
    if (data.asked.period === 'QUARTER') return `Q${date.getMonth() / 3 + 1} ${date.getFullYear()}`;
    if (data.asked.period === 'DAY') return formatDate(date);
    return date.toLocaleDateString(undefined, { year: 'numeric', month: 'short' });
  }

  const currencies = $derived([...new Set(data.rows.map(({ net }) => net.currency))]);

  function totalOf(key: (typeof TOTALS)[number][0], currency: string) {
    const amounts = data.rows.map((row) => row[key]).filter((money) => money.currency === currency);
    return {
      currency,
      amount: amounts.reduce((sum, { amount }) => sum.plus(amount), new Decimal(0)).toFixed(),
    };
  }

  const form = createForm({
    values: () => data.asked,
    async submit({ channel, ...asked }) {
      if (asked.to < asked.from) return refuse('to', 'Must not be before the first day.');
      await goto(`?${new URLSearchParams({ ...asked, ...(channel && { channel }) })}`, { keepFocus: true });
      return { problems: [] };
    },
  });
</script>

{#snippet periodCell({ period }: Row)}<span class="nowrap">{periodName(period)}</span>{/snippet}

<PageHeader
  title="Tax report"
  icon={FileChartColumn}
  description="Tax by period and jurisdiction. Days are those of {data.timeZone}."
/>

<Card>
  <Form {form} action="Show report" icon={RotateCw}>
    <div class="grid" style:--min="140px">
      <DateField name="from" label="First day" required bind:value={form.values.from} />
      <DateField name="to" label="Last day" required bind:value={form.values.to} />
      <SelectField name="period" label="By" options={data.periods} bind:value={form.values.period} />
      <SelectField
        name="channel"
        label="Channel"
        empty="All"
        options={byCode(data.session.myChannels)}
        bind:value={form.values.channel}
      />
    </div>
  </Form>
</Card>

{#if currencies.length > 0}
  <dl class="grid">
    {#each TOTALS as [key, label] (key)}
      <div class="card total">
        <dt class="muted">{label}</dt>
        {#each currencies as currency (currency)}<dd class="strong">
            {formatMoney(totalOf(key, currency))}
          </dd>{/each}
      </div>
    {/each}
  </dl>
{/if}

<DataTable
  id="tax-report"
  label="Taxes"
  rows={data.rows}
  {columns}
  empty="No tax was charged or refunded on these days."
/>

<style>
  .total {
    padding: 12px var(--inset);
  }
  dd {
    font-size: var(--text-xl);
  }
</style>
