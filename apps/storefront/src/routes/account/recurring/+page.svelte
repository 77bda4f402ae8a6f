<script lang="ts">
  import { Records } from '$lib/account';
  import { Pager, Title } from '$lib/components';
  import { formatDate } from '$lib/format';
  import { cadenceText, recurringPath } from './recurring';

  let { data } = $props();
</script>

<div class="stack tight">
  <Title text="Recurring orders" />
  <p class="muted">
    To set one up, open an <a href="/account/orders">order</a> and choose “Repeat on a schedule”.
  </p>
</div>
<Records
  entries={data.recurringOrders.recurringOrders.map(({ id, name, email, status, cadence, nextDate }) => ({
    title: name ?? 'Recurring order',
    href: recurringPath(id),
    details: [
      cadenceText(cadence),
      nextDate && `Next on ${formatDate(nextDate)}`,
      email !== data.user.email && email,
    ],
    status,
  }))}
  empty="You have no recurring orders."
/>
<Pager total={data.recurringOrders.total} />
