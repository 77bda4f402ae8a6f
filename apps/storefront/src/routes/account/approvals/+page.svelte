<script lang="ts">
  import { Records } from '$lib/account';
  import { orderEntry } from '$lib/account/orders';
  import { Pager, Title } from '$lib/components';
  import { formatDateTime } from '$lib/format';

  let { data } = $props();

  const entries = $derived(
    data.pendingApprovals.orders.map((order) => {
      const entry = orderEntry(order, data.user);
      const deadline = order.approval?.expiresAt;
      return { ...entry, details: [...entry.details, deadline && `Decide by ${formatDateTime(deadline)}`] };
    }),
  );
</script>

<div class="stack tight">
  <Title text="Approvals" />
  <p class="muted">Orders above their buyer's spending limit. Open one to approve or deny it.</p>
</div>
<Records {entries} empty="No order waits for your approval." />
<Pager total={data.pendingApprovals.total} />
