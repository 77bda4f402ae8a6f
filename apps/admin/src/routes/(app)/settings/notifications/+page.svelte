<script lang="ts">
  import { UpdateNotificationTemplateDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { humanize } from '$lib/format';
  import { switchItem } from '$lib/row-actions';
  import { DataTable, type Column } from '$lib/table';
  import NotificationsHeader from './NotificationsHeader.svelte';

  let { data } = $props();
  type Template = (typeof data.notificationTemplates)[number];

  const columns: Column<Template>[] = [
    { key: 'code', label: 'Template', visibility: 'standard', format: 'humanize' },
    { key: 'description', label: 'Sent when' },
    { key: 'subjectTemplate', label: 'Subject', visibility: 'optional' },
    { key: 'audiences', label: 'To', value: ({ audiences }) => audiences.map(humanize) },
    {
      key: 'text',
      label: 'Text',
      value: ({ customized }) => (customized ? 'customized' : 'default'),
      tones: { customized: 'info' },
    },
    {
      key: 'status',
      label: 'Status',
      value: ({ enabled }) => (enabled ? 'on' : 'off'),
      tones: { on: 'success' },
    },
  ];

  const rowActions = ({ code, enabled, event }: Template) => [
    {
      ...switchItem('settings.edit', enabled, () =>
        mutate(UpdateNotificationTemplateDocument, { input: { code, enabled: !enabled } }),
      ),
      hidden: !event,
    },
  ];
</script>

<NotificationsHeader />

<DataTable
  id="notification-templates"
  label="Templates"
  rows={data.notificationTemplates}
  {columns}
  {rowActions}
  rowHref={({ code }) => `/settings/notifications/templates/${code}`}
/>
