<!-- @component The settings of a gateway, a calculator or a carrier. -->
<script lang="ts">
  import type { MethodKindFragment } from '$graphql';
  import { Banner } from '$lib/components';
  import { humanize } from '$lib/format';
  import { SchemaForm, type Config } from '$lib/forms';
  import { extensionPath } from '$lib/paths';
  import { session } from '$lib/session';

  let {
    kind,
    value = $bindable(),
    secretsSet,
  }: { kind: MethodKindFragment | undefined; value: Config; secretsSet?: string[] } = $props();
</script>

{#if kind}
  {#if kind.extension && !kind.enabled}
    <Banner tone="warning">
      <p>
        The extension <a href={extensionPath(kind.extension)}>{kind.title ?? humanize(kind.extension)}</a> is
        off in {session().channel.name}, so buyers there are not offered this.
      </p>
    </Banner>
  {/if}
  {#key kind.name}
    <div class="grid" style:--min="260px">
      <SchemaForm schema={kind.configSchema} {secretsSet} bind:value />
    </div>
  {/key}
{/if}
