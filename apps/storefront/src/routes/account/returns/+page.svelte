<script lang="ts">
  import { Records } from '$lib/account';
  import { Pager, Title } from '$lib/components';
  import { formatDate } from '$lib/format';
  import { orderPath } from '$lib/paths';

  let { data } = $props();
  const { claims, returnRequests } = $derived(data);

  const entriesOf = (noun: string, requests: typeof claims.claims) =>
    requests.map(({ number, order, createdAt, status, amount }) => ({
      title: `${noun} ${number}`,
      href: orderPath(order.id),
      details: [formatDate(createdAt), `Order ${order.number}`],
      status,
      amount,
    }));
</script>

<div class="stack tight">
  <Title text="Claims and returns" />
  <p class="muted">To start one, open the <a href="/account/orders">order</a> once it has shipped.</p>
</div>
<section class="stack">
  <h2>Claims</h2>
  <Records entries={entriesOf('Claim', claims.claims)} empty="No claims for lost or damaged goods." />
</section>
<section class="stack">
  <h2>Returns</h2>
  <Records entries={entriesOf('Return', returnRequests.returnRequests)} empty="No returns." />
</section>
<Pager total={Math.max(claims.total, returnRequests.total)} />
