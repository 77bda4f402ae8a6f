<script lang="ts">
  import LogOut from '@lucide/svelte/icons/log-out';
  import Plus from '@lucide/svelte/icons/plus';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import Trash from '@lucide/svelte/icons/trash';
  import {
    ChangeMyPasswordDocument,
    CreateMyApiKeyDocument,
    EndMySessionDocument,
    RevokeMyApiKeyDocument,
  } from '$graphql';
  import { mutate } from '$lib/api';
  import { Banner, Button, Card, CopyText, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { createForm, Form, FormDialog, refuse, TagsField, TextField } from '$lib/forms';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Session = (typeof data.mySessions)[number];
  type Key = (typeof data.apiKeys)[number];

  const sessionColumns: Column<Session>[] = [
    { key: 'createdAt', label: 'Signed in', format: 'dateTime' },
    { key: 'expiresAt', label: 'Ends', format: 'dateTime' },
    {
      key: 'where',
      label: 'Where',
      value: ({ current }) => (current ? 'this_browser' : 'elsewhere'),
      tones: { this_browser: 'success' },
    },
  ];
  const keyColumns: Column<Key>[] = [
    { key: 'name', label: 'Name' },
    { key: 'permissions', label: 'Permissions', value: ({ permissions }) => permissions ?? 'All of yours' },
    { key: 'createdAt', label: 'Created', format: 'date' },
  ];

  const password = createForm({
    values: { currentPassword: '', newPassword: '', repeat: '' },
    submit: async ({ repeat, ...change }) =>
      repeat === change.newPassword
        ? mutate(ChangeMyPasswordDocument, change)
        : refuse('repeat', 'Is not the same as the new password.'),
    success: 'Password changed',
  });

  let newToken = $state<string | null>();
  const key = createForm({
    values: { name: '', permissions: [] as string[] },
    submit: ({ name, permissions }) =>
      mutate(CreateMyApiKeyDocument, { name, permissions: permissions.length > 0 ? permissions : null }),
    onSuccess: ({ token }) => (newToken = token),
  });

  const sessionActions = ({ id, current }: Session): MenuItem[] => [
    {
      label: 'End session',
      icon: LogOut,
      hidden: current,
      onclick: () => act(() => mutate(EndMySessionDocument, { id }), { success: 'Session ended' }),
    },
  ];

  const revoke = ({ id, name }: Key) =>
    act(() => mutate(RevokeMyApiKeyDocument, { id }), {
      confirm: {
        title: `Revoke ${name}?`,
        message: 'Whatever uses this key stops working at once.',
        action: 'Revoke key',
        danger: true,
      },
      success: 'Key revoked',
    });
</script>

<PageHeader title="My Security" icon={ShieldCheck} description="Your password, sessions and API keys." />

<div class="stack narrow">
  <Card title="Password">
    {#if data.session.myPreferences.hasPassword}
      <Form form={password} action="Change password">
        <div class="grid">
          <TextField
            name="currentPassword"
            label="Current password"
            type="password"
            autocomplete="current-password"
            required
            bind:value={password.values.currentPassword}
          />
          <TextField
            name="newPassword"
            label="New password"
            type="password"
            autocomplete="new-password"
            hint="At least 8 characters."
            required
            bind:value={password.values.newPassword}
          />
          <TextField
            name="repeat"
            label="Repeat it"
            type="password"
            autocomplete="new-password"
            required
            bind:value={password.values.repeat}
          />
        </div>
      </Form>
    {:else}
      <p class="muted">You sign on through an identity provider, so your password is kept there.</p>
    {/if}
  </Card>

  <Card title="Sessions" flush>
    <DataTable
      plain
      id="my-sessions"
      label="Sessions"
      rows={data.mySessions}
      columns={sessionColumns}
      rowActions={sessionActions}
    />
  </Card>

  {#if newToken}
    <Banner tone="success" title="Copy your new key now. It is not shown again.">
      <CopyText text={newToken} label="API key" />
    </Banner>
  {/if}

  <Card title="API keys" description="A key lets a program act as you." flush>
    {#snippet actions()}<Button icon={Plus} onclick={() => key.open()}>New key</Button>{/snippet}
    <DataTable
      plain
      id="my-api-keys"
      label="API keys"
      rows={data.apiKeys}
      columns={keyColumns}
      rowActions={(row) => [{ label: 'Revoke', icon: Trash, danger: true, onclick: () => revoke(row) }]}
    />
  </Card>
</div>

<FormDialog form={key} title="New API key" action="Create key">
  <TextField name="name" label="Name" required bind:value={key.values.name} />
  <TagsField
    name="permissions"
    label="Permissions"
    hint="With none chosen, it holds all of yours."
    options={data.grantable.map((value) => ({ value, label: value }))}
    bind:value={key.values.permissions}
  />
</FormDialog>
