<!-- @component What the order waits for. -->
<script lang="ts">
  import { Banner, Button } from '$lib/components';
  import { formatDate, formatDateTime, formatMoney } from '$lib/format';
  import { ACTIONS, type Action } from '$lib/orders/actions';
  import { orderPath } from '$lib/paths';
  import { allows, type Order } from './order';

  let { order, open }: { order: Order; open: (action: Action) => void } = $props();
  const { fraud, approval, offline, invoice } = $derived(order);
  const objections = $derived(fraud?.verdicts.filter(({ decision }) => decision !== 'allow') ?? []);
</script>

{#snippet buttons(actions: Action[])}
  {#each actions.filter((action) => allows(order, action)) as action, index (action)}
    <Button
      variant={index === 0 && action !== 'cancel' ? 'primary' : 'secondary'}
      icon={ACTIONS[action].icon}
      onclick={() => open(action)}
    >
      {ACTIONS[action].label}
    </Button>
  {/each}
{/snippet}

{#if order.state === 'HeldForReview'}
  <Banner tone="warning" title="Fraud hold">
    {#if fraud?.filters.length}<p>The gateway's filters held the payment: {fraud.filters.join(', ')}.</p>{/if}
    {#each objections as { scorer, decision, reasons }, index (index)}
      <p>{scorer} says to {decision} it{reasons?.length ? `: ${reasons.join(', ')}` : ''}.</p>
    {/each}
    <p>Nothing is captured or shipped until the hold is released.</p>
    {#snippet actions()}{@render buttons(['releaseFraudHold', 'cancel'])}{/snippet}
  </Banner>
{:else if order.state === 'PendingApproval' && approval}
  <Banner tone="warning" title="Waiting for approval">
    <p>
      It is above the buyer's limit of {formatMoney(approval.spendingLimit)}, and is cancelled on
      {formatDateTime(approval.expiresAt)} unless it is approved.
    </p>
    {#snippet actions()}{@render buttons(['approve', 'deny'])}{/snippet}
  </Banner>
{:else if order.state === 'AwaitingPayment' && offline}
  <Banner title="Waiting for {formatMoney(offline.balance)}">
    <p>
      The order keeps its stock, and is cancelled on {formatDateTime(offline.dueAt)} unless it is paid in full.
    </p>
  </Banner>
{/if}
{#if invoice?.status === 'overdue'}
  <Banner tone="danger" title="Invoice {invoice.number} is overdue">
    <p>{formatMoney(offline?.balance)} has been due since {formatDate(invoice.dueAt)}.</p>
  </Banner>
{/if}
{#if order.replacesOrderId}
  <Banner>
    <p>
      This replaces goods that were claimed on <a href={orderPath(order.replacesOrderId)}>another order</a>.
    </p>
  </Banner>
{/if}
