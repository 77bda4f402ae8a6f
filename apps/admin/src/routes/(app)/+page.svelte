<script lang="ts">
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import { PageHeader } from '$lib/components';
  import { menu } from '$lib/navigation';
  import PageLinks from '$lib/shell/PageLinks.svelte';

  let { data } = $props();
</script>

<PageHeader title="Dashboard" icon={LayoutDashboard} description={data.session.channel.name} />
<PageLinks items={menu().slice(1)} />
