<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings';
  import { PageHeader } from '$lib/components';
  import { trailTo } from '$lib/navigation';
  import PageLinks from '$lib/shell/PageLinks.svelte';

  const entries = $derived(
    (trailTo('/settings')[0]?.children?.slice(1) ?? []).flatMap(
      (entry) =>
        entry.children?.map((child) => ({ ...child, section: child.section ?? entry.section })) ?? [entry],
    ),
  );
</script>

<PageHeader title="Settings" icon={Settings} description="How the store works, and who may change it." />

{#each new Set(entries.map(({ section }) => section)) as section (section)}
  {#if section}<h2>{section}</h2>{/if}
  <PageLinks items={entries.filter((entry) => entry.section === section)} />
{/each}
