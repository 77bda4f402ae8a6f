<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import { PageHeader, Tabs } from '$lib/components';
  import { can } from '$lib/session';

  const tabs = $derived([
    { href: '/settings/notifications', label: 'Templates' },
    { href: '/settings/notifications/log', label: 'Log' },
    ...(can('settings.edit') && can('staff.manage')
      ? [{ href: '/settings/notifications/preferences', label: 'Staff preferences' }]
      : []),
  ]);
</script>

<PageHeader title="Notifications" icon={Mail} description="The mail and SMS that buyers and staff get." />
<Tabs label="Notifications" {tabs} />
