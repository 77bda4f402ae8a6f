<!-- @component Counts only when asked, since it judges every product. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { PreviewRuleDocument, type PreviewRuleQuery } from '$graphql';
  import { messageOf, query } from '$lib/api';
  import type { Condition } from '$lib/compliance/rules';
  import { Button, Card } from '$lib/components';
  import { plural } from '$lib/format';
  import { ProblemSummary } from '$lib/forms';
  import { productPath } from '$lib/paths';
  import { can } from '$lib/session';

  let { conditions }: { conditions: Condition[] } = $props();

  let answer = $state.raw<{ asked: string; preview: PreviewRuleQuery['previewComplianceRule'] }>();
  const preview = $derived(answer?.asked === JSON.stringify(conditions) ? answer.preview : undefined);

  async function count() {
    const asked = JSON.stringify(conditions);
    const preview = await query(PreviewRuleDocument, { conditions }).then(
      (data) => data.previewComplianceRule,
      (failure) => ({
        productCount: null,
        examples: null,
        problems: [{ code: 'FAILED', message: messageOf(failure), field: null }],
      }),
    );
    answer = { asked, preview };
  }
</script>

<Card title="Preview">
  {#snippet actions()}<Button small icon={Eye} onclick={count}>Count products</Button>{/snippet}
  <div class="stack tight" aria-live="polite">
    {#if !preview}
      <p class="muted">See which products meet the conditions, before you save.</p>
    {:else if preview.productCount === null}
      <ProblemSummary problems={preview.problems} />
    {:else}
      {@const examples = preview.examples ?? []}
      <p class="strong">It touches {plural(preview.productCount, 'product')}</p>
      {#each examples as slug (slug)}
        {#if can('catalog.view')}
          <a class="truncate" href={productPath(slug)} target="_blank">{slug}</a>
        {:else}
          <span class="truncate">{slug}</span>
        {/if}
      {/each}
      {#if preview.productCount > examples.length}
        <p class="muted">and {preview.productCount - examples.length} more</p>
      {/if}
    {/if}
  </div>
</Card>
