<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Button from '$lib/components/Button.svelte';
  import { humanize, type AmountSetting } from '$lib/format';
  import AmountField from '../AmountField.svelte';
  import Checkbox from '../Checkbox.svelte';
  import CheckboxGroup from '../CheckboxGroup.svelte';
  import DateField from '../DateField.svelte';
  import FieldGroup from '../FieldGroup.svelte';
  import JsonField from '../JsonField.svelte';
  import NumberField from '../NumberField.svelte';
  import SelectField from '../SelectField.svelte';
  import TagsField from '../TagsField.svelte';
  import TextField from '../TextField.svelte';
  import { choicesOf, simplify, withKey, type Config, type JsonSchema } from './json-schema';
  import SchemaField from './SchemaField.svelte';
  import SchemaMap from './SchemaMap.svelte';

  interface Props {
    schema: JsonSchema;
    name: string;
    label: string;
    required?: boolean;
    secret?: boolean;
    placeholder?: string;
    value: unknown;
    /** Null where it was emptied. */
    onchange: (value: unknown) => void;
  }
  let { schema: given, name, label, required, secret, placeholder, value, onchange }: Props = $props();

  const schema = $derived(simplify(given, value));
  const field = $derived({ name, label, required, hint: schema.description?.replace(/`([^`]*)`/g, '“$1”') });
  const current = $derived(value ?? schema.default);
  const fallback = $derived(placeholder ?? schema.default?.toString());
  const choices = $derived(choicesOf(schema));
  const items = $derived(schema.items && simplify(schema.items, undefined));
  const itemChoices = $derived(items && choicesOf(items));
  const list = $derived([current ?? []].flat() as unknown[]);

  const optionsOf = (values: unknown[]) =>
    values.map((choice) => ({
      value: String(choice),
      label: String(choice).replace(/^[a-z][a-z_]*$/, humanize),
    }));
  const choiceIn = (values: unknown[], text: unknown) =>
    values.find((choice) => String(choice) === text) ?? null;
  /** An emptied list is unset, unless that would bring back a default. */
  const setList = (next?: unknown[] | null) => onchange(next?.length || 'default' in schema ? next : null);
</script>

{#if schema.format === 'amount'}
  <AmountField
    {...field}
    placeholder={typeof schema.default === 'string' ? schema.default : undefined}
    bind:value={() => (typeof value === 'number' ? String(value) : (value as AmountSetting | null)), onchange}
  />
{:else if choices}
  <SelectField
    {...field}
    options={optionsOf(choices)}
    empty={required || 'default' in schema ? undefined : 'Not set'}
    value={current?.toString()}
    onchange={(text) => onchange(choiceIn(choices, text))}
  />
{:else if schema.type === 'boolean'}
  <Checkbox {...field} required={false} bind:checked={() => current === true, onchange} />
{:else if schema.type === 'integer' || schema.type === 'number'}
  <NumberField
    {...field}
    step={schema.type === 'integer' ? 1 : 'any'}
    placeholder={fallback}
    bind:value={() => value as number | null, (next) => onchange(next ?? null)}
  />
{:else if schema.format === 'date' || schema.format === 'date-time'}
  <DateField
    {...field}
    time={schema.format === 'date-time'}
    bind:value={() => value as string | null, onchange}
  />
{:else if schema.type === 'string'}
  <TextField
    {...field}
    type={secret ? 'password' : 'text'}
    autocomplete={secret ? 'new-password' : 'off'}
    placeholder={fallback}
    bind:value={() => value?.toString() ?? '', (text) => onchange(text || null)}
  />
{:else if itemChoices}
  <CheckboxGroup
    {...field}
    options={optionsOf(itemChoices)}
    bind:value={() => list.map(String), (texts) => setList(texts?.map((text) => choiceIn(itemChoices, text)))}
  />
{:else if items?.type === 'string'}
  <TagsField {...field} {placeholder} bind:value={() => list.map(String), setList} />
{:else if items}
  <FieldGroup {...field}>
    {#each list as item, index (index)}
      <div class="entry">
        <SchemaField
          schema={items}
          name="{name}.{index}"
          label="{label} {index + 1}"
          required
          {secret}
          value={item}
          onchange={(next) => onchange(list.with(index, next))}
        />
        <Button
          small
          variant="ghost"
          icon={Trash}
          label="Remove {label} {index + 1}"
          onclick={() => setList(list.toSpliced(index, 1))}
        />
      </div>
    {/each}
    <div>
      <Button small icon={Plus} onclick={() => onchange([...list, null])}>
        Add<span class="sr-only"> to {label}</span>
      </Button>
    </div>
  </FieldGroup>
{:else if schema.properties}
  <FieldGroup {...field} boxed>
    <div class="grid">
      {#each Object.entries(schema.properties) as [key, property] (key)}
        <div class:whole={property.type === 'array' || property.type === 'object'}>
          <SchemaField
            schema={property}
            name="{name}.{key}"
            label={property.title ?? humanize(key)}
            required={Boolean(required || value) && schema.required?.includes(key)}
            secret={property.secret}
            value={(current as Config | undefined)?.[key]}
            onchange={(next) => onchange(withKey(current, key, next))}
          />
        </div>
      {/each}
    </div>
  </FieldGroup>
{:else if typeof schema.additionalProperties === 'object'}
  <SchemaMap
    {...field}
    schema={schema.additionalProperties}
    {secret}
    value={(current ?? {}) as Config}
    {onchange}
  />
{:else}
  <JsonField {...field} bind:value={() => current, onchange} />
{/if}

<style>
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 4px;
  }
  .whole {
    grid-column: 1 / -1;
  }
</style>
