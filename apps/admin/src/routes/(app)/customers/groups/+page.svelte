<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import UsersRound from '@lucide/svelte/icons/users-round';
  import { DeleteCustomerGroupDocument, SaveCustomerGroupDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { plural } from '$lib/format';
  import { createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Group = (typeof data.customerGroups)[number];

  const columns: Column<Group>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    { key: 'accountCount', label: 'Accounts', cell: accountsCell },
    { key: 'customerCount', label: 'People', cell: peopleCell },
  ];

  const form = createForm({
    values: { code: '', name: '' },
    async submit(input) {
      if (!form.editing && data.customerGroups.some(({ code }) => code === input.code.trim()))
        return refuse('code', 'Another group has this code.');
      return mutate(SaveCustomerGroupDocument, { input });
    },
    success: 'Group saved',
  });

  const remove = ({ code, name }: Group) =>
    act(() => mutate(DeleteCustomerGroupDocument, { code }), {
      confirm: {
        title: `Delete ${name}?`,
        message: 'A group that a price list, a promotion or a compliance rule names cannot be deleted.',
        action: 'Delete group',
        danger: true,
      },
      success: 'Group deleted',
    });

  const rowActions = (group: Group): MenuItem[] => [
    { label: 'Rename', icon: Pencil, permission: 'customers.edit', onclick: () => form.open(group) },
    {
      label: 'Delete',
      icon: Trash,
      permission: 'customers.edit',
      danger: true,
      hidden: group.accountCount + group.customerCount > 0,
      onclick: () => remove(group),
    },
  ];
</script>

{#snippet accountsCell({ code, accountCount }: Group)}
  <a href="/customers/accounts?group={encodeURIComponent(code)}">{plural(accountCount, 'account')}</a>
{/snippet}
{#snippet peopleCell({ code, customerCount }: Group)}
  <a href="/customers/people?group={encodeURIComponent(code)}">{plural(customerCount, 'person', 'people')}</a>
{/snippet}

<PageHeader
  title="Groups"
  icon={UsersRound}
  description="Buyers who share prices, promotions and compliance rules."
>
  {#if can('customers.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New group</Button>
  {/if}
</PageHeader>

<DataTable
  id="customer-groups"
  label="Groups"
  rows={data.customerGroups}
  {columns}
  {rowActions}
  empty="Make one such as Wholesale, and give it a price list."
  onRowClick={can('customers.edit') ? form.open : undefined}
/>

<FormDialog {form} title={form.editing ? 'Rename group' : 'New group'}>
  <div class="grid">
    <TextField name="name" label="Name" required bind:value={form.values.name} />
    <TextField name="code" label="Code" required readonly={form.editing} bind:value={form.values.code} />
  </div>
</FormDialog>
