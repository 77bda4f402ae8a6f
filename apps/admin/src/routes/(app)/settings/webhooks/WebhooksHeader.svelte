<script lang="ts">
  import Webhook from '@lucide/svelte/icons/webhook';
  import type { Snippet } from 'svelte';
  import { PageHeader, Tabs } from '$lib/components';

  let { children }: { children?: Snippet } = $props();

  const TABS = [
    { href: '/settings/webhooks', label: 'Endpoints' },
    { href: '/settings/webhooks/deliveries', label: 'Deliveries' },
  ];
</script>

<PageHeader
  title="Webhooks"
  icon={Webhook}
  description="Signed events, sent to your other systems."
  {children}
/>
<Tabs label="Webhooks" tabs={TABS} />
