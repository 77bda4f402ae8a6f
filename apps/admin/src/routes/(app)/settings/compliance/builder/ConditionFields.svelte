<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Trash from '@lucide/svelte/icons/trash';
  import User from '@lucide/svelte/icons/user';
  import type { RuleBuilderQuery } from '$graphql';
  import { describeChannels } from '$lib/catalog/choices';
  import type { Condition } from '$lib/compliance/rules';
  import { Banner, Button } from '$lib/components';
  import { humanize } from '$lib/format';
  import { Checkbox, FieldGroup, type JsonSchema } from '$lib/forms';
  import Parameter from './Parameter.svelte';

  interface Props {
    condition: Condition;
    index: number;
    choices: RuleBuilderQuery;
    emails: Record<string, string>;
    onremove: () => void;
  }
  let { condition = $bindable(), index, choices, emails, onremove }: Props = $props();

  const name = $derived(`conditions.${index}`);
  const title = $derived(humanize(condition.type));
  const kind = $derived(choices.complianceConditionTypes.find(({ type }) => type === condition.type));
  const { properties = {}, required = [] } = $derived((kind?.parameters ?? {}) as JsonSchema);
  const Symbol = $derived(kind?.isAboutProduct ? Package : User);

  function set(key: string, value: unknown) {
    if (value === null || value === undefined) delete condition[key];
    else condition[key] = value;
  }
</script>

<FieldGroup {name} label="Condition {index + 1}: {title}" hideLabel boxed>
  <div class="row">
    <Symbol size={15} />
    <strong class="grow">{title}</strong>
    <Checkbox name="{name}.negate" label="Must not hold" bind:checked={condition.negate} />
    <Button small variant="ghost" icon={Trash} label="Remove condition {index + 1}" onclick={onremove} />
  </div>
  {#if !kind}
    <Banner tone="danger">
      Its extension is gone. Until you remove it, it counts as holding and prevents checkout.
    </Banner>
  {:else if kind.undecidedIn.length > 0}
    <Banner tone="warning">
      The extension {kind.extension} is off in {describeChannels(kind.undecidedIn)}. There this counts as
      holding, and prevents checkout.
    </Banner>
  {/if}
  {#if Object.keys(properties).length > 0}
    <div class="grid" style:--min="160px">
      {#each Object.entries(properties) as [key, schema] (key)}
        <Parameter
          {schema}
          name="{name}.{key}"
          required={required.includes(key)}
          {choices}
          {emails}
          value={condition[key]}
          onchange={(value) => set(key, value)}
        />
      {/each}
    </div>
  {/if}
</FieldGroup>
