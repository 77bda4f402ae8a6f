<!-- @component An object whose keys the user names, such as a mapping of roles. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Button from '$lib/components/Button.svelte';
  import type { FieldProps } from '../field';
  import FieldGroup from '../FieldGroup.svelte';
  import type { Config, JsonSchema } from './json-schema';
  import SchemaField from './SchemaField.svelte';

  interface Props extends FieldProps {
    /** Of each value. */
    schema: JsonSchema;
    secret?: boolean;
    value: Config;
    onchange: (value: Config) => void;
  }
  let { schema, secret, value, onchange, ...field }: Props = $props();

  let newKey = $state('');

  function add(event: Event) {
    event.preventDefault();
    if (newKey.trim()) onchange({ [newKey.trim()]: null, ...value });
    newKey = '';
  }

  const remove = (key: string) =>
    onchange(Object.fromEntries(Object.entries(value).filter(([other]) => other !== key)));
</script>

<FieldGroup {...field} boxed>
  {#each Object.keys(value).sort() as key (key)}
    <div class="entry">
      <SchemaField
        {schema}
        {secret}
        name="{field.name}.{key}"
        label={key}
        required
        value={value[key]}
        onchange={(next) => onchange({ ...value, [key]: next })}
      />
      <Button variant="ghost" icon={Trash} label="Remove {key}" onclick={() => remove(key)} />
    </div>
  {/each}
  <div class="entry">
    <input
      class="admin-input"
      aria-label="New key in {field.label}"
      placeholder="New key"
      bind:value={newKey}
      onkeydown={(event) => event.key === 'Enter' && add(event)}
    />
    <Button icon={Plus} onclick={add}>Add<span class="sr-only"> to {field.label}</span></Button>
  </div>
</FieldGroup>

<style>
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 8px;
  }
</style>
