<script lang="ts">
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import AccountRequestList from '$lib/account-requests/AccountRequestList.svelte';
  import { PageHeader } from '$lib/components';

  let { data } = $props();
</script>

<PageHeader title="Registrations" icon={UserPlus} description="Businesses that apply for an account." />

<AccountRequestList
  id="registrations"
  label="Registrations"
  list={data.list}
  own={{ key: 'contact', label: 'Contact', value: ({ application }) => application?.contactName }}
  empty="Businesses apply in the storefront."
/>
