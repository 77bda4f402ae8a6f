<script lang="ts">
  import { Records } from '$lib/account';
  import { orderEntry } from '$lib/account/orders';
  import { Pager, Title } from '$lib/components';

  let { data } = $props();
  const label = $derived(data.user.account ? 'Order, PO number or email' : 'Order number');
</script>

<Title text="Orders" />
<form>
  <input type="search" name="search" value={data.search} aria-label={label} placeholder={label} />
  <button class="button secondary">Find</button>
</form>
<Records
  entries={data.orders.orders.map((order) => orderEntry(order, data.user))}
  empty={data.search ? 'No order matches.' : 'You have no orders yet.'}
/>
<Pager total={data.orders.total} />

<style>
  form {
    display: flex;
    gap: 0.5rem;
    max-width: 26rem;
  }
</style>
