<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import { ResendNotificationDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Banner, Button, DescriptionList, Dialog, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { formatDateTime, humanize } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { can, channelNames } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';
  import NotificationsHeader from '../NotificationsHeader.svelte';

  let { data } = $props();
  type Message = (typeof data.list.rows)[number];

  const columns: Column<Message>[] = [
    { key: 'recipient', label: 'To', visibility: 'standard' },
    {
      key: 'subject',
      label: 'Subject',
      value: ({ subject, medium }) => subject ?? humanize(medium),
      sortable: false,
    },
    { key: 'template', label: 'Template', format: 'humanize', visibility: 'optional' },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'attempts', label: 'Tries', visibility: 'optional', sortable: false },
    { key: 'error', label: 'Last error', visibility: 'optional', sortable: false },
    { key: 'createdAt', label: 'Written', format: 'dateTime' },
  ];
  const filters: Filter[] = $derived([
    { key: 'status', label: 'Status', type: 'select', options: ['PENDING', 'SENT', 'FAILED'] },
    {
      key: 'template',
      label: 'Template',
      type: 'select',
      options: data.list.data?.notificationTemplates.map(({ code }) => code) ?? [],
    },
  ]);

  let opened = $state<Message>();

  const mayResend = ({ status }: Message) => status === 'FAILED' && can('settings.edit');

  function resend({ id }: Message) {
    opened = undefined;
    return act(() => mutate(ResendNotificationDocument, { id }), { success: 'Queued again' });
  }

  const rowActions = (message: Message): MenuItem[] => [
    { label: 'Resend', icon: Send, hidden: !mayResend(message), onclick: () => resend(message) },
  ];
</script>

<NotificationsHeader />

<DataTable
  id="notification-log"
  label="Messages"
  list={data.list}
  {columns}
  {filters}
  {rowActions}
  onRowClick={(message) => (opened = message)}
  searchPlaceholder="Search by recipient or subject"
/>

{#if opened}
  {@const message = opened}
  {#snippet order()}<a href={orderPath(message.orderId!)}>Open the order</a>{/snippet}
  {#snippet footer()}<Button icon={Send} onclick={() => resend(message)}>Resend</Button>{/snippet}
  <Dialog
    drawer
    title={message.subject ?? humanize(message.medium)}
    footer={mayResend(message) ? footer : undefined}
    onclose={() => (opened = undefined)}
  >
    {#if message.error && message.status !== 'SENT'}<Banner tone="warning" title="The last try failed">
        {message.error}
      </Banner>{/if}
    <DescriptionList
      items={{
        To: message.recipient,
        Status: humanize(message.status),
        Template: humanize(message.template),
        Channel: channelNames([message.channel])[0],
        Order: message.orderId && can('orders.view') ? order : undefined,
        Written: formatDateTime(message.createdAt),
        Sent: formatDateTime(message.sentAt),
        Tries: message.attempts,
        'Next try': message.nextAttemptAt ? formatDateTime(message.nextAttemptAt) : undefined,
        Through: message.delivery,
        "The provider's ID": message.providerId ?? undefined,
      }}
    />
    {#if message.body}<pre>{message.body}</pre>{/if}
  </Dialog>
{/if}
