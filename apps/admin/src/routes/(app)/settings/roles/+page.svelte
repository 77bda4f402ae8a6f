<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Shield from '@lucide/svelte/icons/shield';
  import Users from '@lucide/svelte/icons/users';
  import { DeleteRoleDocument, SaveRoleDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { humanize, plural } from '$lib/format';
  import { Checkbox, CheckboxGroup, createForm, FieldGroup, FormDialog, refuseTakenCode } from '$lib/forms';
  import { deleteItem, editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import NameAndCode from '$lib/settings/NameAndCode.svelte';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Role = (typeof data.roles)[number];

  const ALL = '*';
  const permission = 'staff.manage';
  const areaOf = (codename: string) => codename.split('.')[0]!;

  /** The owner role is fixed, and nobody changes a role that holds more than they do. */
  const mayEdit = ({ code, permissions }: Role) => code !== 'owner' && permissions.every(can);

  const columns: Column<Role>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    {
      key: 'count',
      label: 'Holds',
      value: ({ permissions }) =>
        permissions.includes(ALL) ? 'Everything' : plural(permissions.length, 'permission'),
    },
    {
      key: 'areas',
      label: 'Areas',
      value: ({ permissions }) =>
        permissions.includes(ALL) ? 'All' : [...new Set(permissions.map(areaOf))].map(humanize),
    },
  ];

  const form = createForm({
    values: { code: '', name: '', permissions: [] as string[] },
    submit: async (input, isNew) =>
      (isNew && refuseTakenCode(data.roles, input.code, 'role')) || mutate(SaveRoleDocument, { input }),
    success: 'Role saved',
  });
  const readonly = $derived(form.editing && !mayEdit(form.values));
  const holdsAll = $derived(form.values.permissions.includes(ALL));

  const offered = $derived(data.permissions.filter(({ codename }) => readonly || can(codename)));
  const areas = $derived(
    [...new Set(offered.map(({ codename }) => areaOf(codename)))].map(
      (area) => [area, offered.filter(({ codename }) => areaOf(codename) === area)] as const,
    ),
  );

  function duplicate({ permissions }: Role) {
    form.open();
    form.values.permissions = [...permissions];
  }

  const rowActions = (role: Role): MenuItem[] => [
    { ...editItem(permission, () => form.open(role)), hidden: !mayEdit(role) },
    { label: 'See who holds it', icon: Users, href: `/settings/staff?role=${role.code}` },
    { label: 'Duplicate', icon: Copy, hidden: !role.permissions.every(can), onclick: () => duplicate(role) },
    deleteItem(permission, {
      noun: 'role',
      name: role.name,
      message: 'Only a role that nobody holds can be deleted.',
      work: () => mutate(DeleteRoleDocument, { code: role.code }),
      hidden: !mayEdit(role),
    }),
  ];
</script>

<PageHeader
  title="Roles"
  icon={Shield}
  description="Sets of permissions. Staff hold those of all their roles."
>
  <Button variant="primary" icon={Plus} onclick={() => form.open()}>New role</Button>
</PageHeader>

<DataTable id="roles" label="Roles" rows={data.roles} {columns} {rowActions} onRowClick={form.open} />

<FormDialog {form} drawer wide {readonly} title={readonly ? 'Role' : form.editing ? 'Edit role' : 'New role'}>
  <NameAndCode {form} />
  <FieldGroup name="permissions" label="Permissions">
    {#if can(ALL) || holdsAll}
      <Checkbox
        name="everything"
        label="Everything, also what later versions and extensions add"
        bind:checked={() => holdsAll, (on) => (form.values.permissions = on ? [ALL] : [])}
      />
    {/if}
    {#each holdsAll ? [] : areas as [area, permissions] (area)}
      <hr />
      <CheckboxGroup
        name="area.{area}"
        label={humanize(area)}
        options={permissions.map(({ codename, description }) => ({
          value: codename,
          label: description,
          detail: codename,
        }))}
        bind:value={form.values.permissions}
      />
    {/each}
  </FieldGroup>
</FormDialog>
