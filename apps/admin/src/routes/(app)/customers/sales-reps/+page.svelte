<script lang="ts">
  import Handshake from '@lucide/svelte/icons/handshake';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { DeleteSalesRepDocument, SaveSalesRepDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { plural } from '$lib/format';
  import { createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { salesRepPath } from '$lib/paths';
  import { can } from '$lib/session';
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
    async submit({ code, name, staffEmail }) {
      if (!form.editing && data.reps.some((other) => other.code === code.trim()))
        return refuse('code', 'Another rep has this code.');
      return mutate(SaveSalesRepDocument, { input: { code, name, staffEmail: staffEmail || null } });
    },
    success: 'Sales rep saved',
  });

  const remove = ({ code, name }: Rep) =>
    act(() => mutate(DeleteSalesRepDocument, { code }), {
      confirm: {
        title: `Delete ${name}?`,
        message: 'Their rates go too. A rep who has ever earned cannot be deleted.',
        action: 'Delete rep',
        danger: true,
      },
      success: 'Sales rep deleted',
    });

  const rowActions = (rep: Rep): MenuItem[] => [
    { label: 'Edit', icon: Pencil, permission: 'commissions.edit', onclick: () => form.open(rep) },
    {
      label: 'Delete',
      icon: Trash,
      permission: 'commissions.edit',
      danger: true,
      hidden: rep.accounts.length > 0,
      onclick: () => remove(rep),
    },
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
  <div class="grid">
    <TextField name="name" label="Name" required bind:value={form.values.name} />
    <TextField name="code" label="Code" required readonly={form.editing} bind:value={form.values.code} />
  </div>
  <TextField
    name="staffEmail"
    label="Staff email"
    type="email"
    hint="This member of staff can read the rep's statement."
    bind:value={form.values.staffEmail}
  />
</FormDialog>
