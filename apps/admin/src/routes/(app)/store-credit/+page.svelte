<script lang="ts">
  import Wallet from '@lucide/svelte/icons/wallet';
  import { Badge, Card, Figures, PageHeader } from '$lib/components';
  import AdjustCredit from '$lib/customers/AdjustCredit.svelte';
  import { formatMoney, formatNumber } from '$lib/format';
  import { accountPath, customerPath } from '$lib/paths';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Balance = (typeof data.list.rows)[number];

  const columns: Column<Balance>[] = [
    { key: 'name', label: 'Holder', visibility: 'standard', cell: holderCell },
    {
      key: 'kind',
      label: 'Kind',
      value: ({ account }) => (account ? 'account' : 'person'),
      tones: { account: 'info' },
      sortable: false,
    },
    {
      key: 'contact',
      label: 'Code or email',
      value: ({ account, customerEmail }) => account ?? customerEmail,
      sortable: false,
    },
    { key: 'changedAt', label: 'Last change', format: 'dateTime' },
    { key: 'balance', label: 'Balance', visibility: 'standard' },
  ];
  const filters: Filter[] = [{ key: 'hasCredit', label: 'Has credit left', type: 'boolean' }];

  const ledgerOf = ({ account, customerEmail }: Balance) =>
    `${account ? accountPath(account) : customerPath(customerEmail!)}?tab=credit`;
</script>

{#snippet holderCell({ name, spendable }: Balance)}
  {name}
  {#if !spendable}<Badge tone="warning">Set aside while in an account</Badge>{/if}
{/snippet}

<PageHeader
  title="Store credit"
  icon={Wallet}
  description="What buyers can spend in {data.session.channel.currency}. Open one for its ledger."
>
  <AdjustCredit />
</PageHeader>

{#if data.list.data && data.list.total > 0}
  <Card>
    <Figures
      items={{ Outstanding: formatMoney(data.list.data.list.sum), Holders: formatNumber(data.list.total) }}
    />
  </Card>
{/if}

<DataTable
  id="store-credit"
  label="Balances"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by name, code or email"
  empty="Credit comes from refunds, claims and adjustments."
  rowHref={ledgerOf}
/>
