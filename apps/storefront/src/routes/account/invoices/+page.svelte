<script lang="ts">
  import { Records } from '$lib/account';
  import { poText } from '$lib/account/orders';
  import { Pager, Title } from '$lib/components';
  import { formatDate, formatMoney, humanize, isZero } from '$lib/format';
  import { orderPath } from '$lib/paths';

  let { data } = $props();
</script>

<Title text="Invoices" />
<nav class="row" aria-label="Invoices by status">
  {#each [undefined, ...data.statuses] as status}
    {#if status === data.status}
      <strong aria-current="true">{humanize(status ?? 'all')}</strong>
    {:else}
      <a href="/account/invoices{status ? `?status=${status}` : ''}">{humanize(status ?? 'all')}</a>
    {/if}
  {/each}
</nav>
<Records
  entries={data.invoices.invoices.map(({ number, status, dueAt, amount, balance, order }) => ({
    title: `Invoice ${number}`,
    href: orderPath(order.id),
    details: [
      `Order ${order.number}`,
      poText(order.poNumber),
      !isZero(balance) && `${formatMoney(balance)} due ${formatDate(dueAt)}`,
    ],
    status,
    amount,
  }))}
  empty="There are no {data.status ?? ''} invoices."
/>
<Pager total={data.invoices.total} />
