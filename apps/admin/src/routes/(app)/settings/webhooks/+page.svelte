<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import Plus from '@lucide/svelte/icons/plus';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import {
    DeleteWebhookEndpointDocument,
    RotateWebhookSecretDocument,
    SaveWebhookEndpointDocument,
  } from '$graphql';
  import { mutate } from '$lib/api';
  import { Banner, Button, type MenuItem } from '$lib/components';
  import { formatDateTime, plural } from '$lib/format';
  import {
    byCode,
    Checkbox,
    CheckboxGroup,
    createForm,
    FormDialog,
    NumberField,
    refuseTakenCode,
    TagsField,
    TextField,
  } from '$lib/forms';
  import { deleteItem, editItem, switchItem } from '$lib/row-actions';
  import { channelsColumn, statusColumn } from '$lib/settings/columns';
  import ShownOnce from '$lib/settings/ShownOnce.svelte';
  import { DataTable, type Column } from '$lib/table';
  import WebhooksHeader from './WebhooksHeader.svelte';

  let { data } = $props();
  type Endpoint = (typeof data.webhookEndpoints)[number];

  const permission = 'webhooks.manage';

  const columns: Column<Endpoint>[] = [
    { key: 'code', label: 'Code', visibility: 'standard' },
    { key: 'url', label: 'URL', format: 'code' },
    {
      key: 'events',
      label: 'Events',
      value: ({ events }) => (events.length > 2 ? plural(events.length, 'type') : events.join(', ') || 'All'),
    },
    channelsColumn,
    {
      key: 'previousSecretExpiresAt',
      label: 'Old secret signs until',
      format: 'dateTime',
      visibility: 'optional',
    },
    statusColumn<Endpoint>(),
  ];

  let newSecret = $state<string | null>();
  const reveal = ({ secret }: { secret?: string | null; problems: unknown }) => (newSecret = secret);

  const form = createForm({
    values: { code: '', url: '', events: [] as string[], channels: [] as string[], enabled: true },
    submit: async (input, isNew) =>
      (isNew && refuseTakenCode(data.webhookEndpoints, input.code, 'endpoint')) ||
      mutate(SaveWebhookEndpointDocument, { input }),
    onSuccess: reveal,
    success: 'Endpoint saved',
  });
  const overlapEnd = $derived(
    form.editing &&
      data.webhookEndpoints.find(({ code }) => code === form.values.code)?.previousSecretExpiresAt,
  );

  const rotation = createForm({
    values: { code: '', overlapHours: 24 },
    submit: (values) => mutate(RotateWebhookSecretDocument, values),
    onSuccess: reveal,
  });

  const rowActions = ({ code, enabled, ...endpoint }: Endpoint): MenuItem[] => [
    editItem(permission, () => form.open({ code, enabled, ...endpoint })),
    { label: 'See deliveries', icon: ScrollText, href: `/settings/webhooks/deliveries?endpoint=${code}` },
    { label: 'Rotate secret', icon: KeyRound, onclick: () => rotation.open({ code }) },
    switchItem(permission, enabled, () =>
      mutate(SaveWebhookEndpointDocument, { input: { code, enabled: !enabled } }),
    ),
    deleteItem(permission, {
      noun: 'endpoint',
      name: code,
      message: 'Its log of deliveries goes with it.',
      work: () => mutate(DeleteWebhookEndpointDocument, { code }),
    }),
  ];
</script>

<WebhooksHeader>
  <Button variant="primary" icon={Plus} onclick={() => form.open()}>New endpoint</Button>
</WebhooksHeader>

{#each data.webhookEndpoints.filter(({ disabledReason }) => disabledReason) as { code, disabledReason } (code)}
  <Banner tone="warning" title="Pawl switched {code} off">{disabledReason}</Banner>
{/each}

<DataTable
  id="webhook-endpoints"
  label="Endpoints"
  rows={data.webhookEndpoints}
  {columns}
  {rowActions}
  onRowClick={form.open}
/>

<FormDialog {form} drawer wide title={form.editing ? 'Edit endpoint' : 'New endpoint'}>
  {#if overlapEnd && new Date(overlapEnd) > new Date()}<Banner>
      The old secret signs too until {formatDateTime(overlapEnd)}.
    </Banner>{/if}
  <div class="grid">
    <TextField name="code" label="Code" required readonly={form.editing} bind:value={form.values.code} />
    <TextField
      name="url"
      label="URL"
      type="url"
      required
      placeholder="https://"
      bind:value={form.values.url}
    />
  </div>
  <TagsField
    name="channels"
    label="Channels"
    hint="With none chosen, it hears of every channel."
    options={byCode(data.session.myChannels)}
    bind:value={form.values.channels}
  />
  <Checkbox name="enabled" label="On" bind:checked={form.values.enabled} />
  <CheckboxGroup
    name="events"
    label="Events"
    hint="With none ticked it gets all, also those that later versions add."
    options={data.eventTypes.map(({ type, description }) => ({
      value: type,
      label: type,
      detail: description,
    }))}
    bind:value={form.values.events}
  />
</FormDialog>

<FormDialog
  form={rotation}
  title="Rotate the secret of {rotation.values.code}"
  action="Rotate"
  icon={KeyRound}
>
  <NumberField
    name="overlapHours"
    label="Hours that the old secret signs too"
    hint="Time to give the receiver the new one. Use 0 if the old one has leaked."
    required
    min={0}
    max={720}
    bind:value={rotation.values.overlapHours}
  />
</FormDialog>

{#if !form.isOpen && !rotation.isOpen}<ShownOnce label="signing secret" bind:secret={newSecret} />{/if}
