<script lang="ts">
  import PackageX from '@lucide/svelte/icons/package-x';
  import RequestList from '$lib/after-sale/RequestList.svelte';
  import { PageHeader } from '$lib/components';
  import { claimPath } from '$lib/paths';
  import type { Column } from '$lib/table';

  let { data } = $props();

  const more: Column<(typeof data.list.rows)[number]>[] = [
    { key: 'credit', label: 'Credit' },
    {
      key: 'replacement',
      label: 'Replacement',
      value: (claim) => claim.replacementOrder?.number,
      visibility: 'optional',
    },
  ];
</script>

<PageHeader
  title="Claims"
  icon={PackageX}
  description="Protected goods that were lost or damaged on the way."
/>

<RequestList
  noun="Claim"
  list={data.list}
  statuses={['submitted', 'approved', 'complete', 'rejected']}
  {more}
  pathOf={claimPath}
  empty="Buyers can claim on orders that have package protection."
/>
