<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { afterNavigate, goto } from '$app/navigation';
  import { page } from '$app/state';
  import { TransitionOrderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, Card, Menu, PageHeader, StatusBadge, type MenuItem } from '$lib/components';
  import Widgets from '$lib/extensions/Widgets.svelte';
  import { act, toast } from '$lib/feedback.svelte';
  import { formatDateTime, humanize } from '$lib/format';
  import { ACTIONS, type Action } from '$lib/orders/actions';
  import AttentionList from '$lib/orders/AttentionList.svelte';
  import { webLink } from '$lib/paths';
  import AfterSale from './AfterSale.svelte';
  import Banners from './Banners.svelte';
  import Buyer from './Buyer.svelte';
  import Commission from './Commission.svelte';
  import { DIALOGS } from './dialogs';
  import Fraud from './Fraud.svelte';
  import Items from './Items.svelte';
  import { allows } from './order';
  import Payment from './Payment.svelte';
  import Shipments from './Shipments.svelte';
  import Timeline from './Timeline.svelte';
  import Transactions from './Transactions.svelte';

  let { data } = $props();
  const { order } = $derived(data);
  const channel = $derived(data.session.myChannels.find(({ code }) => code === order.channel));
  const workflow = $derived(webLink(order.workflowUrl));

  let opening = $state.raw<{ action: Action }>();
  const open = (action: Action) => void (opening = { action });

  // Other pages link to an action's form. The link is used up, so that a reload does not offer it again.
  afterNavigate(() => {
    const action = (Object.keys(ACTIONS) as Action[]).find(
      (name) => name === page.url.searchParams.get('do'),
    );
    if (!action) return;
    if (allows(order, action)) open(action);
    else toast.error(`“${ACTIONS[action].label}” is not open to you on this order now.`);
    void goto(page.url.pathname, { replaceState: true, keepFocus: true });
  });

  const buttons = $derived(
    (['modify', 'refund', 'capture', 'recordPayment', 'recordRefund', 'fulfill'] as const).filter((action) =>
      allows(order, action),
    ),
  );
  const item = (action: Action): MenuItem => ({
    ...ACTIONS[action],
    hidden: !allows(order, action),
    onclick: () => open(action),
  });
  const move = (state: string): MenuItem => ({
    label: `Move to ${humanize(state)}`,
    icon: ArrowRight,
    onclick: () =>
      act(() => mutate(TransitionOrderDocument, { orderId: order.id, state }), {
        confirm: { title: `Move the order to ${humanize(state)}?`, action: 'Move' },
        success: 'Order moved',
      }),
  });
  const menu = $derived([
    ...order.nextStates.map(move),
    item('return'),
    item('claim'),
    item('mark'),
    { ...item('cancel'), danger: true },
  ]);
</script>

<PageHeader
  title="Order {order.number}"
  description="{formatDateTime(order.placedAt)} · {channel?.name ?? order.channel}"
  back={{ href: '/orders', label: 'Orders' }}
>
  {#snippet badges()}<StatusBadge status={order.state} />{/snippet}
  {#each buttons as action (action)}
    <Button
      variant={action === buttons.at(-1) && action !== 'refund' ? 'primary' : 'secondary'}
      icon={ACTIONS[action].icon}
      onclick={() => open(action)}
    >
      {ACTIONS[action].label}
    </Button>
  {/each}
  <Menu label="More actions" items={menu} />
</PageHeader>

<Banners {order} {open} />

<div class="split">
  <div class="stack">
    {#if data.attention.length > 0}<Card title="Needs attention">
        <AttentionList items={data.attention} />
      </Card>{/if}
    <Items {order} />
    <Shipments {order} />
    <Transactions {order} />
    <AfterSale {order} />
    <Fraud {order} />
    <Widgets place="order" variables={{ orderId: order.id }} />
  </div>
  <div class="stack">
    <Buyer {order} />
    <Payment {order} />
    <Commission {order} />
    <Card title="Timeline">
      {#snippet actions()}
        {#if workflow}<Button small icon={ExternalLink} href={workflow} external>Temporal UI</Button>{/if}
      {/snippet}
      <Timeline {order} />
    </Card>
  </div>
</div>

{#key opening}
  {#if opening}
    {@const ActionDialog = DIALOGS[opening.action]}
    <ActionDialog {order} action={opening.action} />
  {/if}
{/key}
