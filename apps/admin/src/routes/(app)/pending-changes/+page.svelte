<script lang="ts">
  import FilePen from '@lucide/svelte/icons/file-pen';
  import AccountRequestList, { type Row } from '$lib/account-requests/AccountRequestList.svelte';
  import { PageHeader } from '$lib/components';

  let { data } = $props();

  const subjectsOf = ({ differences }: Row) =>
    differences.filter(({ current, after }) => current !== after).map(({ subject }) => subject);
</script>

<PageHeader
  title="Pending Changes"
  icon={FilePen}
  description="What accounts ask to change in their name, locations or tax exemption."
/>

<AccountRequestList
  id="pending-changes"
  label="Changes"
  list={data.list}
  own={{ key: 'subjects', label: 'Changes', value: subjectsOf }}
  empty="An account's owners and admins ask for changes in the storefront."
/>
