<script lang="ts">
  import Handshake from '@lucide/svelte/icons/handshake';
  import Plus from '@lucide/svelte/icons/plus';
  import { DeleteSalesRepDocument, SaveSalesRepDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { plural } from '$lib/format';
  import { createForm, FormDialog, refuseTakenCode, TextField } from '$lib/forms';
  import { salesRepPath } from '$lib/paths';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import NameAndCode from '$lib/settings/NameAndCode.svelte';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Rep = (typeof data.reps)[number];

  const columns: Column<Rep>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    { key: 'staffEmail', label: 'Member of staff' },
    { key: 'accounts', label: 'Accounts', value: ({ accounts }) => accounts.length, cell: accountsCell },
  ];

  const form = createForm({
    values: { code: '', name: '', staffEmail: '' },
    submit: async ({ code, name, staffEmail }, isNew) =>
      (isNew && refuseTakenCode(data.reps, code, 'rep')) ||
      mutate(SaveSalesRepDocument, { input: { code, name, staffEmail: staffEmail || null } }),
    success: 'Sales rep saved',
  });

  const rowActions = (rep: Rep): MenuItem[] => [
    editItem('commissions.edit', () => form.open(rep)),
    deleteItem('commissions.edit', {
      noun: 'sales rep',
      name: rep.name,
      message: 'Their rates go too. A rep who has ever earned cannot be deleted.',
      work: () => mutate(DeleteSalesRepDocument, { code: rep.code }),
      hidden: rep.accounts.length > 0,
    }),
  ];
</script>

{#snippet accountsCell({ code, accounts }: Rep)}
  {@const text = plural(accounts.length, 'account')}
  {#if can('customers.view')}<a href="/customers/accounts?salesRep={encodeURIComponent(code)}">
      {text}
    </a>{:else}{text}{/if}
{/snippet}

<PageHeader
  title="Sales reps"
  icon={Handshake}
  description="They earn on their accounts' orders. Open one for their statement."
>
  {#if can('commissions.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New rep</Button>
  {/if}
</PageHeader>

<DataTable
  id="sales-reps"
  label="Sales reps"
  rows={data.reps}
  {columns}
  {rowActions}
  empty="Add one, give them a rate, and choose them on an account's page."
  rowHref={({ code }) => salesRepPath(code)}
/>

<FormDialog {form} title={form.editing ? 'Edit sales rep' : 'New sales rep'}>
  <NameAndCode {form} />
  <TextField
    name="staffEmail"
    label="Staff email"
    type="email"
    hint="This member of staff can read the rep's statement."
    bind:value={form.values.staffEmail}
  />
</FormDialog>
