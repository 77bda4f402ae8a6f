<script lang="ts">
  import { Card, StatusBadge } from '$lib/components';
  import { formatDateTime, humanize } from '$lib/format';
  import { nameOfActor, type Order } from './order';

  let { order }: { order: Order } = $props();
  const { fraud } = $derived(order);
  const marks = $derived(order.fraudFeedback ?? []);

  const STAGES: Record<string, string> = {
    checkout: 'Before the payment',
    payment: 'After the payment',
    late: 'After the order',
  };
  const REPORTS: Record<string, string> = {
    pending: 'The scorer is being told.',
    sent: 'The scorer was told.',
    failed: 'The scorer could not be told.',
  };
</script>

{#if fraud || marks.length > 0}
  <div id="fraud">
    <Card title="Fraud">
      {#snippet actions()}{#if fraud}<StatusBadge status={fraud.status} />{/if}{/snippet}
      {#if fraud?.filters.length}
        <p><strong>Gateway filters:</strong> {fraud.filters.join(', ')}</p>
      {:else if fraud?.verdicts.length === 0}
        <p class="muted">No scorer has given a verdict, and the gateway named no filter.</p>
      {/if}
      {#each fraud?.verdicts ?? [] as verdict, index (index)}
        <div class="stack tight">
          <div class="row">
            <span class="strong">{verdict.scorer}</span>
            <StatusBadge status={verdict.pending ? 'pending' : verdict.decision} />
            {#if verdict.score !== null}<span>Score {verdict.score}</span>{/if}
            <span class="muted grow number">{formatDateTime(verdict.receivedAt)}</span>
          </div>
          {#if verdict.reasons?.length}<p>{verdict.reasons.join(', ')}</p>{/if}
          <p class="muted">
            {[
              STAGES[verdict.stage],
              verdict.effect && `Effect: ${humanize(verdict.effect)}`,
              verdict.reference,
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
          {#if verdict.details}
            <details>
              <summary>What the scorer found</summary>
              <pre>{JSON.stringify(verdict.details, null, 2)}</pre>
            </details>
          {/if}
        </div>
      {/each}
      {#each marks as { id, mark, chargebackCode, note, status, error, actor, createdAt } (id)}
        <div class="stack tight">
          <div class="row">
            <span>{nameOfActor(actor)} marked it</span><StatusBadge status={mark} />
            {#if chargebackCode}<span class="mono">{chargebackCode}</span>{/if}
            <span class="muted grow number">{formatDateTime(createdAt)}</span>
          </div>
          {#if note}<p>{note}</p>{/if}
          {#if REPORTS[status]}<p class="muted">{REPORTS[status]} {error}</p>{/if}
        </div>
      {/each}
    </Card>
  </div>
{/if}
