<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings';
  import Wine from '@lucide/svelte/icons/wine';
  import { Badge, Button, Card, EmptyState, PageHeader } from '$lib/components';
  import { extensionPath } from '$lib/paths';
  import { tablesOf, titleOf } from '$lib/settings/extensions';
  import SettingTable from '$lib/settings/SettingTable.svelte';

  let { data } = $props();

  const extensions = $derived(
    data.extensions.filter((extension) => extension.category === 'tax' && tablesOf(extension).length > 0),
  );
  const plain = $derived(extensions.flatMap(tablesOf).length > 1);
</script>

<PageHeader
  title="Excise tables"
  icon={Wine}
  description="The rates that tax extensions charge in {data.session.channel.name}, beside sales tax."
/>

{#each extensions as extension (extension.name)}
  <div class="row">
    <h2>{titleOf(extension)}</h2>
    <Badge tone={extension.enabled ? 'success' : 'warning'}>
      {extension.enabled ? 'On' : 'Off, so nothing is charged'}
    </Badge>
    <span class="grow"></span>
    <Button small icon={Settings} href={extensionPath(extension.name)}>Extension settings</Button>
  </div>
  {#each tablesOf(extension) as table (table.key)}<SettingTable {extension} {table} {plain} />{/each}
{:else}
  <Card><EmptyState title="No tax extension has a table" /></Card>
{/each}
