<script lang="ts">
  import LogOut from '@lucide/svelte/icons/log-out';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { ChangeMyPasswordDocument, EndMySessionDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Card, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { createForm, Form, refuse, TextField } from '$lib/forms';
  import { keyActions, keyColumns } from '$lib/settings/api-keys';
  import NewApiKey from '$lib/settings/NewApiKey.svelte';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Session = (typeof data.mySessions)[number];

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

  const password = createForm({
    values: { currentPassword: '', newPassword: '', repeat: '' },
    submit: async ({ repeat, ...change }) =>
      repeat === change.newPassword
        ? mutate(ChangeMyPasswordDocument, change)
        : refuse('repeat', 'Is not the same as the new password.'),
    success: 'Password changed',
  });

  const sessionActions = ({ id, current }: Session): MenuItem[] => [
    {
      label: 'End session',
      icon: LogOut,
      hidden: current,
      onclick: () => act(() => mutate(EndMySessionDocument, { id }), { success: 'Session ended' }),
    },
  ];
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

  <Card title="API keys" description="A key lets a program act as you." flush>
    {#snippet actions()}<NewApiKey grantable={data.grantable} />{/snippet}
    <DataTable
      plain
      id="my-api-keys"
      label="API keys"
      rows={data.apiKeys}
      columns={keyColumns}
      rowActions={keyActions}
    />
  </Card>
</div>
