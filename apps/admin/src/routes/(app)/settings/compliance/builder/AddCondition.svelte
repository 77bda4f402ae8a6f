<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { RuleBuilderQuery } from '$graphql';
  import type { Condition } from '$lib/compliance/rules';
  import { Popover } from '$lib/components';
  import { humanize } from '$lib/format';
  import type { JsonSchema } from '$lib/forms';
  import { session } from '$lib/session';
  import type { ParameterSchema } from './Parameter.svelte';

  type Kinds = RuleBuilderQuery['complianceConditionTypes'];
  let { kinds, onadd }: { kinds: Kinds; onadd: (condition: Condition) => void } = $props();

  function add({ type, parameters }: Kinds[number]) {
    const { properties = {}, required = [] } = parameters as JsonSchema;
    const start = required.flatMap((key) => {
      const schema = properties[key] as ParameterSchema;
      if (schema.picker === 'currency') return [[key, session().channel.currency]];
      // An unticked box is an answer.
      return schema.type === 'boolean' ? [[key, false]] : [];
    });
    onadd({ ...Object.fromEntries(start), type });
  }
</script>

<Popover placement="bottom-start">
  {#snippet trigger()}<Plus size={15} />Add condition{/snippet}
  {#each [true, false] as aboutProduct (aboutProduct)}
    <p class="muted small">{aboutProduct ? 'About the product' : 'About the buyer'}</p>
    {#each kinds.filter(({ isAboutProduct }) => isAboutProduct === aboutProduct) as kind (kind.type)}
      <button type="button" class="menu-item" onclick={() => add(kind)}>{humanize(kind.type)}</button>
    {/each}
  {/each}
</Popover>

<style>
  p {
    padding: 6px 8px 2px;
  }
</style>
