<script lang="ts">
  import Link2Off from '@lucide/svelte/icons/link-2-off';
  import Plus from '@lucide/svelte/icons/plus';
  import Power from '@lucide/svelte/icons/power';
  import Users from '@lucide/svelte/icons/users';
  import { FindStaffDocument, SaveStaffDocument, UnlinkSignOnDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { byCode, CheckboxGroup, createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Member = (typeof data.list.rows)[number];

  const roles = $derived(data.list.data?.roles ?? []);
  /** Nobody hands out, or takes over, more than they hold. */
  const grantable = $derived(roles.filter(({ permissions }) => permissions.every(can)));
  const mayEdit = (member: { roles: string[] }) =>
    member.roles.every((held) => grantable.some(({ code }) => code === held));

  const columns: Column<Member>[] = [
    { key: 'email', label: 'Email', visibility: 'standard' },
    { key: 'name', label: 'Name' },
    {
      key: 'roles',
      label: 'Roles',
      value: (member) => member.roles.map((held) => roles.find(({ code }) => code === held)?.name ?? held),
      sortable: false,
    },
    { key: 'phone', label: 'Phone', visibility: 'optional', sortable: false },
    {
      key: 'active',
      label: 'Status',
      value: ({ active }) => (active ? 'active' : 'inactive'),
      tones: { active: 'success' },
    },
    { key: 'createdAt', label: 'Added', format: 'date' },
  ];
  const filters: Filter[] = $derived([
    { key: 'role', label: 'Role', type: 'select', options: byCode(roles) },
    { key: 'active', label: 'Active', type: 'boolean' },
  ]);

  async function isTaken(email: string) {
    const { staff } = await query(FindStaffDocument, { search: email });
    return staff.users.some((user) => user.email === email.trim().toLowerCase());
  }

  const form = createForm({
    values: { email: '', name: '', phone: '', password: '', roles: [] as string[] },
    async submit({ email, name, phone, password, roles }, isNew) {
      if (isNew && (await isTaken(email))) return refuse('email', 'A member of staff has this address.');
      return mutate(SaveStaffDocument, {
        input: { email, roles, name: name || null, phone: phone || null, password: password || null },
      });
    },
    success: 'Member of staff saved',
  });

  const setActive = ({ email }: Member, active: boolean) =>
    act(() => mutate(SaveStaffDocument, { input: { email, active } }), {
      confirm: active
        ? undefined
        : {
            title: `Deactivate ${email}?`,
            message: 'They are signed out, and their API keys stop working.',
            action: 'Deactivate',
            danger: true,
          },
      success: active ? 'Reactivated' : 'Deactivated',
    });

  const unlink = ({ email }: Member) =>
    act(() => mutate(UnlinkSignOnDocument, { email }), {
      confirm: {
        title: `Unlink ${email}?`,
        message: 'Pawl forgets who they are at every identity provider, and signs them out.',
        action: 'Unlink',
        danger: true,
      },
      success: 'Sign-on unlinked',
    });

  const rowActions = (member: Member): MenuItem[] =>
    mayEdit(member)
      ? [
          editItem('staff.manage', () => form.open(member)),
          { label: 'Unlink sign-on', icon: Link2Off, onclick: () => unlink(member) },
          {
            label: member.active ? 'Deactivate' : 'Reactivate',
            icon: Power,
            danger: member.active,
            hidden: member.id === data.session.me.id,
            onclick: () => setActive(member, !member.active),
          },
        ]
      : [];

  const readonly = $derived(!mayEdit(form.values));
</script>

<PageHeader title="Staff" icon={Users} description="Who can sign in here, and with which roles.">
  <Button variant="primary" icon={Plus} onclick={() => form.open()}>New member</Button>
</PageHeader>

<DataTable
  id="staff"
  label="Staff"
  list={data.list}
  {columns}
  {filters}
  {rowActions}
  onRowClick={form.open}
  searchPlaceholder="Search by name or email"
/>

<FormDialog
  {form}
  drawer
  {readonly}
  title={form.editing ? form.values.email : 'New member of staff'}
  description={readonly ? 'They hold permissions that you do not, so you cannot change them.' : undefined}
>
  <TextField
    name="email"
    label="Email"
    type="email"
    required
    readonly={form.editing}
    bind:value={form.values.email}
  />
  <div class="grid">
    <TextField name="name" label="Name" bind:value={form.values.name} />
    <TextField
      name="phone"
      label="Mobile phone"
      type="tel"
      placeholder="+1 512 555 0100"
      bind:value={form.values.phone}
    />
  </div>
  <TextField
    name="password"
    label={form.editing ? 'New password' : 'Password'}
    type="password"
    autocomplete="new-password"
    hint={form.editing
      ? 'Leave it empty to keep theirs. A new one signs them out.'
      : 'Leave it empty if they will sign on through a provider.'}
    bind:value={form.values.password}
  />
  <CheckboxGroup
    name="roles"
    label="Roles"
    options={byCode(readonly ? roles : grantable)}
    bind:value={form.values.roles}
  />
</FormDialog>
