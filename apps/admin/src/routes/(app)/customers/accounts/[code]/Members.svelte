<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import UserMinus from '@lucide/svelte/icons/user-minus';
  import { CustomerExistsDocument } from '$graphql';
  import { query } from '$lib/api';
  import { Badge, Button, Card, type MenuItem } from '$lib/components';
  import { formatLimit, nameOf } from '$lib/customers/format';
  import { act } from '$lib/feedback.svelte';
  import type { AmountSetting } from '$lib/format';
  import {
    AmountField,
    byCode,
    Checkbox,
    createForm,
    FormDialog,
    refuse,
    SelectField,
    TextField,
  } from '$lib/forms';
  import { customerPath } from '$lib/paths';
  import { editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { saveAccount, type Account } from './account';

  type Member = Account['users'][number];
  let { account }: { account: Account } = $props();

  const columns: Column<Member>[] = [
    { key: 'name', label: 'User', value: ({ name, email }) => name ?? email, cell: userCell },
    { key: 'accountRole', label: 'Role', tones: { owner: 'info', admin: 'info' } },
    { key: 'location', label: 'Location', value: ({ location }) => nameOf(account.locations, location) },
    {
      key: 'spendingLimit',
      label: 'Spending limit',
      value: ({ spendingLimit }) => formatLimit(spendingLimit),
    },
  ];

  /** An address that is registered already, which may have been done by anyone. */
  let registered = $state<string>();

  const form = createForm({
    values: {
      email: '',
      name: '',
      password: '',
      trusted: false,
      role: 'employee',
      location: null as string | null,
      spendingLimit: null as AmountSetting | null,
    },
    async submit({ name, password, trusted, ...member }) {
      if (form.editing) return saveAccount(account, { users: [member] });
      const { email } = member;
      if (account.users.some((other) => other.email === email.trim().toLowerCase()))
        return refuse('users.0.email', 'Is a user of this account already.');
      if (
        !password &&
        !(trusted && registered === email) &&
        (await query(CustomerExistsDocument, { email })).customer
      ) {
        registered = email;
        return refuse(
          'users.0.password',
          'This address is registered already, and anyone could have done that. Set a password to sign them out.',
        );
      }
      return saveAccount(account, {
        users: [{ ...member, name: name || undefined, password: password || undefined }],
      });
    },
    success: 'User saved',
  });

  const edit = ({ email, accountRole, location, spendingLimit }: Member) =>
    form.open({ email, role: accountRole, location, spendingLimit: spendingLimit as AmountSetting | null });

  const remove = ({ email, name }: Member) =>
    act(() => saveAccount(account, { users: [{ email, role: null }] }), {
      confirm: {
        title: `Remove ${name ?? email}?`,
        message: 'They stay a customer. Their orders and cards stay with the account.',
        action: 'Remove user',
        danger: true,
      },
      success: 'User removed',
    });

  const rowActions = (member: Member): MenuItem[] => [
    editItem('customers.edit', () => edit(member)),
    {
      label: 'Remove from account',
      icon: UserMinus,
      permission: 'customers.edit',
      danger: true,
      onclick: () => remove(member),
    },
  ];
</script>

{#snippet userCell({ name, email, active }: Member)}
  {name ?? email}
  {#if !active}<Badge>Inactive</Badge>{/if}
  {#if name}<p class="muted small">{email}</p>{/if}
{/snippet}

<Card title="Users" flush>
  {#snippet actions()}
    {#if can('customers.edit')}<Button small icon={Plus} onclick={() => form.open()}>Add user</Button>{/if}
  {/snippet}
  <DataTable
    plain
    id="account-users"
    label="Users"
    rows={account.users}
    {columns}
    {rowActions}
    empty="A user buys for the account whenever they are signed in."
    rowHref={({ email }) => customerPath(email)}
  />
</Card>

<FormDialog {form} drawer title={form.editing ? 'Edit user' : 'Add user'}>
  <TextField
    name="users.0.email"
    label="Email"
    type="email"
    required
    readonly={form.editing}
    bind:value={form.values.email}
  />
  {#if !form.editing}
    <TextField name="users.0.name" label="Name" bind:value={form.values.name} />
    <TextField
      name="users.0.password"
      label="Password"
      type="password"
      autocomplete="new-password"
      hint="Without one, a new user sets theirs by a password reset."
      bind:value={form.values.password}
    />
    {#if registered === form.values.email}
      <Checkbox
        name="trusted"
        label="I know who registered it, so keep their password"
        bind:checked={form.values.trusted}
      />
    {/if}
  {/if}
  <div class="grid">
    <SelectField
      name="users.0.role"
      label="Role"
      options={['employee', 'admin', 'owner']}
      bind:value={form.values.role}
    />
    <SelectField
      name="users.0.location"
      label="Location"
      empty="None"
      options={byCode(account.locations)}
      bind:value={form.values.location}
    />
  </div>
  <AmountField
    name="users.0.spendingLimit"
    label="Spending limit"
    hint="For one order. Leave all empty for no limit."
    bind:value={form.values.spendingLimit}
  />
</FormDialog>
