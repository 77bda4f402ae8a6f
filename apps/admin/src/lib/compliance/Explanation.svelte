<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import X from '@lucide/svelte/icons/x';
  import type { ExplainComplianceQuery } from '$graphql';
  import { Badge, Banner, DescriptionList } from '$lib/components';
  import { humanize, plural } from '$lib/format';
  import FlagBadges from './FlagBadges.svelte';
  import { describeCondition, rulePath, type Condition } from './rules';

  type Explanation = ExplainComplianceQuery['explainCompliance'];
  let { explanation }: { explanation: Explanation } = $props();

  const { accessible, compliance, rules } = $derived(explanation);
  const flags = $derived(Object.entries(compliance ?? {}).flatMap(([flag, on]) => (on === true ? flag : [])));
  const matching = $derived(rules?.filter(({ matches }) => matches) ?? []);
  const others = $derived(rules?.filter(({ matches }) => !matches) ?? []);

  const ANSWERS = {
    true: { text: 'Holds', Symbol: Check },
    false: { text: 'Does not hold', Symbol: X },
    null: { text: 'Undecided, which counts as holding', Symbol: CircleQuestionMark },
  };
</script>

{#snippet judged({ rule, matches, conditions }: NonNullable<Explanation['rules']>[number])}
  <div class="rule stack tight">
    <div class="row">
      <a href={rulePath(rule.code)}>{rule.name}</a>
      {#if matches}<Badge tone="warning">Matches</Badge>{/if}
    </div>
    {#each conditions as { condition, holds }, index (index)}
      {@const { text, Symbol } = ANSWERS[`${holds}`]}
      <div class="row">
        <Symbol size={14} /><span class="grow">{describeCondition(condition as Condition)}</span>
        <span class="muted small">{text}</span>
      </div>
    {/each}
  </div>
{/snippet}

{#if accessible === false}
  <Banner tone="warning" title="It is outside this buyer's own catalog">To them it does not exist.</Banner>
{:else if matching.length === 0}
  <Banner tone="success" title="No rule applies to this buyer" />
{/if}
{#if matching.length > 0}
  <FlagBadges {flags} />
  {#if compliance?.messages.length}
    <DescriptionList
      items={Object.fromEntries(
        compliance.messages.map(({ placement, text }) => [humanize(placement), text]),
      )}
    />
  {/if}
  {#each matching as one (one.rule.code)}{@render judged(one)}{/each}
{/if}
{#if others.length > 0}
  <details>
    <summary class="muted">{plural(others.length, 'rule that does', 'rules that do')} not match</summary>
    <div class="stack">
      {#each others as one (one.rule.code)}{@render judged(one)}{/each}
    </div>
  </details>
{/if}

<style>
  .rule {
    padding: 10px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  summary {
    cursor: pointer;
  }
  [open] summary {
    margin-bottom: 8px;
  }
</style>
