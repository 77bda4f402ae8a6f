<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import UsersRound from '@lucide/svelte/icons/users-round';
  import { DeleteCustomerGroupDocument, SaveCustomerGroupDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { plural } from '$lib/format';
  import { createForm, FormDialog, refuseTakenCode } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import NameAndCode from '$lib/settings/NameAndCode.svelte';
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
    submit: async (input, isNew) =>
      (isNew && refuseTakenCode(data.customerGroups, input.code, 'group')) ||
      mutate(SaveCustomerGroupDocument, { input }),
    success: 'Group saved',
  });

  const rowActions = (group: Group): MenuItem[] => [
    editItem('customers.edit', () => form.open(group), 'Rename'),
    deleteItem('customers.edit', {
      noun: 'group',
      name: group.name,
      message: 'A group that a price list, a promotion or a compliance rule names cannot be deleted.',
      work: () => mutate(DeleteCustomerGroupDocument, { code: group.code }),
      hidden: group.accountCount + group.customerCount > 0,
    }),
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
  <NameAndCode {form} />
</FormDialog>
