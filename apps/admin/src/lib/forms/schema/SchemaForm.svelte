<!--
@component The fields of a config's JSON schema, for use inside a form. Start `value` as the settings' `values`, and send
it back as it is: an emptied setting is null, which removes it, and a secret is in it only where a new one was typed.
-->
<script lang="ts">
  import Button from '$lib/components/Button.svelte';
  import { humanize } from '$lib/format';
  import { isSecret, type Config, type JsonSchema } from './json-schema';
  import SchemaField from './SchemaField.svelte';

  interface Props {
    schema: unknown;
    value: Config;
    secretsSet?: string[];
    /** What the problems' fields begin with. Empty for none. */
    name?: string;
    /** Settings that the page edits in its own way. */
    omit?: string[];
  }
  let { schema, value = $bindable(), secretsSet = [], name = 'config', omit = [] }: Props = $props();

  const { properties = {}, required = [] } = $derived((schema ?? {}) as JsonSchema);
  const settings = $derived(Object.entries(properties).filter(([key]) => !omit.includes(key)));

  function set(key: string, next: unknown) {
    const { [key]: _, ...others } = value;
    value = next === undefined ? others : { ...others, [key]: next };
  }
</script>

{#each settings as [key, setting] (key)}
  {@const isStored = secretsSet.includes(key)}
  {@const isRemoved = isStored && value[key] === null}
  <div class="stack tight" class:whole={setting.type === 'array' || setting.type === 'object'}>
    <SchemaField
      schema={setting}
      name={name ? `${name}.${key}` : key}
      label={setting.title ?? humanize(key)}
      required={required.includes(key) && !isStored}
      secret={isSecret(setting)}
      placeholder={isStored ? (isRemoved ? 'Will be removed' : 'Set. Type to replace it') : undefined}
      value={value[key]}
      onchange={(next) => set(key, isStored && next === null ? undefined : next)}
    />
    {#if isStored && !required.includes(key)}
      <div>
        <Button small onclick={() => set(key, isRemoved ? undefined : null)}>
          {isRemoved ? 'Keep' : 'Remove'} the stored value<span class="sr-only"> of {humanize(key)}</span>
        </Button>
      </div>
    {/if}
  </div>
{:else}
  <p class="muted">There is nothing to set.</p>
{/each}

<style>
  .whole {
    grid-column: 1 / -1;
  }
</style>
