<script lang="ts">
  import User from '@lucide/svelte/icons/user';
  import { PageHeader } from '$lib/components';
  import { nameOf } from '$lib/customers/format';
  import { NONE } from '$lib/format';
  import { byCode } from '$lib/forms';
  import { accountPath, customerPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';
  import PersonForm from './PersonForm.svelte';

  let { data } = $props();
  type Person = (typeof data.list.rows)[number];

  const groups = $derived(data.list.data?.customerGroups ?? []);

  const columns: Column<Person>[] = [
    { key: 'email', label: 'Email', visibility: 'standard' },
    { key: 'name', label: 'Name' },
    { key: 'account', label: 'Account', cell: accountCell },
    { key: 'accountRole', label: 'Role', format: 'humanize', visibility: 'optional', sortable: false },
    { key: 'group', label: 'Group', value: ({ group }) => nameOf(groups, group), visibility: 'optional' },
    { key: 'phone', label: 'Phone', visibility: 'optional', sortable: false },
    {
      key: 'active',
      label: 'Status',
      value: ({ active }) => (active ? 'active' : 'inactive'),
      tones: { active: 'success' },
    },
    { key: 'createdAt', label: 'Joined', format: 'date' },
  ];
  const filters: Filter[] = $derived([
    { key: 'active', label: 'Active', type: 'boolean' },
    { key: 'hasAccount', label: 'In an account', type: 'boolean' },
    { key: 'group', label: 'Own group', type: 'select', options: byCode(groups) },
    { key: 'createdFrom', label: 'Joined from', type: 'date' },
    { key: 'createdTo', label: 'Joined to', type: 'date' },
  ]);
</script>

{#snippet accountCell({ account }: Person)}
  {#if account}<a href={accountPath(account)}>{account}</a>{:else}<span class="muted">{NONE}</span>{/if}
{/snippet}

<PageHeader
  title="People"
  icon={User}
  description="Every customer who can sign in, with or without an account."
>
  {#if can('customers.edit')}<PersonForm {groups} />{/if}
</PageHeader>

<DataTable
  id="people"
  label="People"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by name or email"
  empty="Customers appear here when they sign up. Guests do not."
  rowHref={({ email }) => customerPath(email)}
/>
