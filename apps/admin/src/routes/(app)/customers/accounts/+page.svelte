<script lang="ts">
  import Building from '@lucide/svelte/icons/building';
  import Plus from '@lucide/svelte/icons/plus';
  import { goto } from '$app/navigation';
  import { AccountExistsDocument, SaveAccountDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { Button, PageHeader } from '$lib/components';
  import { nameOf } from '$lib/customers/format';
  import GroupField from '$lib/customers/GroupField.svelte';
  import { byCode, createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { accountPath } from '$lib/paths';
  import { can, currencyOptions } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Account = (typeof data.list.rows)[number];

  const groups = $derived(data.list.data?.customerGroups ?? []);
  const reps = $derived(data.list.data?.salesReps?.reps);

  const columns: Column<Account>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    { key: 'status', label: 'Status', tones: { ACTIVE: 'success' }, sortable: false },
    { key: 'riskLevel', label: 'Risk', tones: { MEDIUM: 'warning', HIGH: 'danger' }, sortable: false },
    { key: 'group', label: 'Group', value: ({ group }) => nameOf(groups, group) },
    {
      key: 'salesRep',
      label: 'Sales rep',
      value: ({ salesRep }) => nameOf(reps, salesRep),
      visibility: 'optional',
    },
    { key: 'terms', label: 'Terms', value: ({ terms }) => terms && `Net ${terms.netDays}`, sortable: false },
    {
      key: 'credit',
      label: 'Credit',
      value: ({ terms }) => terms && (terms.creditHold ? 'on_hold' : 'open'),
      tones: { on_hold: 'danger', open: 'success' },
      sortable: false,
    },
    { key: 'balance', label: 'Owed', value: ({ terms }) => terms?.balance, sortable: false },
    {
      key: 'creditLimit',
      label: 'Credit limit',
      value: ({ terms }) => terms?.creditLimit,
      visibility: 'optional',
      sortable: false,
    },
    {
      key: 'available',
      label: 'Available',
      value: ({ terms }) => terms?.availableCredit,
      visibility: 'optional',
      sortable: false,
    },
    { key: 'taxExempt', label: 'Tax exempt', visibility: 'optional' },
    { key: 'createdAt', label: 'Created', format: 'date', visibility: 'optional' },
    { key: 'updatedAt', label: 'Updated', format: 'date', visibility: 'optional' },
  ];
  const filters: Filter[] = $derived([
    { key: 'status', label: 'Status', type: 'select', options: ['ACTIVE', 'INACTIVE'] },
    { key: 'riskLevel', label: 'Risk level', type: 'select', options: ['LOW', 'MEDIUM', 'HIGH'] },
    { key: 'group', label: 'Group', type: 'select', options: byCode(groups) },
    ...(reps
      ? [{ key: 'salesRep', label: 'Sales rep', type: 'select' as const, options: byCode(reps) }]
      : []),
    { key: 'hasTerms', label: 'On terms', type: 'boolean' },
    { key: 'creditHold', label: 'Credit hold', type: 'boolean' },
    { key: 'taxExempt', label: 'Tax exempt', type: 'boolean' },
    { key: 'currency', label: 'Currency', type: 'select', options: currencyOptions() },
    { key: 'createdFrom', label: 'Created from', type: 'date' },
    { key: 'createdTo', label: 'Created to', type: 'date' },
    { key: 'updatedFrom', label: 'Updated from', type: 'date' },
    { key: 'updatedTo', label: 'Updated to', type: 'date' },
  ]);

  const form = createForm({
    values: { name: '', code: '', group: null as string | null },
    // A save matches by code, so a new account would overwrite the one that has it.
    submit: async (input) =>
      (await query(AccountExistsDocument, { code: input.code.trim() })).account
        ? refuse('code', 'Another account has this code.')
        : mutate(SaveAccountDocument, { input }),
    success: 'Account created',
    onSuccess: (_result, { code }) => goto(accountPath(code.trim())),
  });
</script>

<PageHeader title="Accounts" icon={Building} description="The businesses that buy from you.">
  {#if can('customers.edit')}
    <Button variant="primary" icon={Plus} onclick={() => form.open()}>New account</Button>
  {/if}
</PageHeader>

<DataTable
  id="accounts"
  label="Accounts"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by name or code"
  empty="An account gives a business its own locations, users and terms."
  rowHref={({ code }) => accountPath(code)}
/>

<FormDialog
  {form}
  title="New account"
  description="Its locations, users and terms come next."
  action="Create account"
>
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <div class="grid">
    <TextField name="code" label="Code" required bind:value={form.values.code} />
    <GroupField {groups} bind:value={form.values.group} />
  </div>
</FormDialog>
