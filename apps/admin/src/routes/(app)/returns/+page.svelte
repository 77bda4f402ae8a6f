<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import RequestList from '$lib/after-sale/RequestList.svelte';
  import { PageHeader } from '$lib/components';
  import { returnPath } from '$lib/paths';
  import type { Column } from '$lib/table';

  let { data } = $props();

  const more: Column<(typeof data.list.rows)[number]>[] = [
    { key: 'sendBy', label: 'Send by', format: 'date', visibility: 'optional' },
    { key: 'refund', label: 'Refund' },
  ];
</script>

<PageHeader title="Returns" icon={Undo2} description="Goods that buyers send back for a refund." />

<RequestList
  noun="Return"
  list={data.list}
  statuses={['requested', 'approved', 'complete', 'rejected', 'cancelled', 'expired']}
  {more}
  pathOf={returnPath}
  empty="Buyers can ask to return what has shipped."
/>
