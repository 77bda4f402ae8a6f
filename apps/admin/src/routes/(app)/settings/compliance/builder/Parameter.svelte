<!-- @component One key of a condition. Its schema may name a `picker` or give `labels`, and otherwise draws itself. -->
<script lang="ts" module>
  import type { JsonSchema } from '$lib/forms';

  export interface ParameterSchema extends JsonSchema {
    picker?: string;
    labels?: Record<string, string>;
  }
</script>

<script lang="ts">
  import { RuleCustomersDocument, type RuleBuilderQuery } from '$graphql';
  import { query } from '$lib/api';
  import { bySlug } from '$lib/catalog/choices';
  import AccountField from '$lib/customers/AccountField.svelte';
  import { humanize } from '$lib/format';
  import { byCode, SearchPicker, SelectField } from '$lib/forms';
  import SchemaField from '$lib/forms/schema/SchemaField.svelte';
  import { can, currencyOptions } from '$lib/session';
  import type { Option } from '$lib/types';

  interface Props {
    schema: ParameterSchema;
    name: string;
    required: boolean;
    choices: RuleBuilderQuery;
    /** Of the customers that the rule named when it was saved. */
    emails: Record<string, string>;
    value: unknown;
    onchange: (value: unknown) => void;
  }
  let { schema, name, required, choices, emails, value, onchange }: Props = $props();

  const field = $derived({ name, required, label: schema.title ?? humanize(name.split('.').at(-1)!) });
  const text = $derived((value ?? schema.default)?.toString() ?? null);

  const options = $derived.by((): Option[] | undefined => {
    if (schema.labels) return Object.entries(schema.labels).map(([value, label]) => ({ value, label }));
    const lists: Record<string, Option[] | undefined> = {
      category: bySlug(choices.categories),
      collection: bySlug(choices.collections),
      brand: bySlug(choices.brands),
      trait: choices.traits && bySlug(choices.traits),
      group: choices.customerGroups && byCode(choices.customerGroups),
      currency: currencyOptions(),
    };
    const list = lists[schema.picker ?? ''];
    return list?.length ? list : undefined;
  });

  // A trait's value is a text or a list, and stays which it is.
  const drawn = $derived.by((): JsonSchema => {
    if (schema.picker !== 'trait_value') return schema;
    if (Array.isArray(value)) return { type: 'array', items: { type: 'string' } };
    return { type: 'string', description: 'For "is one of", separate them with commas.' };
  });

  const searchCustomers = async (search: string) =>
    (await query(RuleCustomersDocument, { search })).customers.users.map(({ id, email }) => ({
      value: id,
      label: email,
    }));
</script>

{#if options}
  <SelectField
    {...field}
    hint={schema.description}
    {options}
    empty={required || 'default' in schema ? undefined : 'Not set'}
    value={text}
    {onchange}
  />
{:else if schema.picker === 'account'}
  <AccountField {...field} bind:value={() => text, onchange} />
{:else if schema.picker === 'customer' && can('customers.view')}
  <SearchPicker {...field} search={searchCustomers} bind:value={() => emails[text ?? ''] ?? text, onchange} />
{:else}
  <SchemaField {...field} schema={drawn} {value} {onchange} />
{/if}
