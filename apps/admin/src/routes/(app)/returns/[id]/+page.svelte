<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { ApproveReturnDocument, CancelReturnDocument, RejectReturnDocument } from '$graphql';
  import Decision from '$lib/after-sale/Decision.svelte';
  import RequestLines from '$lib/after-sale/RequestLines.svelte';
  import RequestOrder from '$lib/after-sale/RequestOrder.svelte';
  import { mutate } from '$lib/api';
  import {
    Banner,
    Card,
    DescriptionList,
    Menu,
    PageHeader,
    StatusBadge,
    WorkflowLink,
  } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { formatDate, formatDateTime, formatMoney } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import Receive from './Receive.svelte';

  let { data } = $props();
  const { request } = $derived(data);
  const { id: returnId, status, order } = $derived(request);
  const isOpen = $derived(status === 'requested' || status === 'approved');

  const cancel = () =>
    act(() => mutate(CancelReturnDocument, { returnId }), {
      confirm: {
        title: 'Withdraw this return?',
        message: 'Do this where the buyer has decided to keep the goods.',
        action: 'Withdraw return',
        danger: true,
      },
      success: 'Return withdrawn',
    });
</script>

<PageHeader
  title="Return {request.number}"
  icon={Undo2}
  description="Requested {formatDateTime(request.createdAt)}"
  back={{ href: '/returns', label: 'Returns' }}
>
  {#snippet badges()}<StatusBadge {status} />{/snippet}
  <WorkflowLink url={request.workflowUrl} />
  {#if isOpen && can('returns.manage')}
    <Decision
      noun="Return"
      rejects
      description="Nothing is refunded or restocked."
      decide={(note) => mutate(RejectReturnDocument, { returnId, note })}
    />
    {#if status === 'requested'}
      <Decision
        noun="Return"
        description="The buyer then has 30 days to send the goods. They are refunded when you receive them."
        hint="The buyer sees it. Say where to send the goods."
        decide={(note) => mutate(ApproveReturnDocument, { returnId, note })}
      />
    {:else if can('payments.refund')}
      <Receive {request} />
    {/if}
    <Menu
      label="More actions"
      items={[{ label: 'Withdraw for the buyer', icon: Ban, danger: true, onclick: cancel }]}
    />
  {/if}
</PageHeader>

{#if status === 'approved'}
  <Banner title="Waiting for the goods">
    <p>The return expires unless they are received by {formatDate(request.sendBy)}.</p>
    {#if order.paymentStatus === 'authorized'}
      <p>
        <a href={orderPath(order.id)}>The order</a> is only authorized. Capture it first, so that it can be refunded.
      </p>
    {/if}
  </Banner>
{/if}

<div class="split">
  <div class="stack">
    {#if request.refund || request.note}
      <Card title="Outcome">
        <DescriptionList
          items={{
            Refund: request.refund ? formatMoney(request.refund) : undefined,
            Stock: request.refund ? (request.restocked ? 'Back on sale' : 'Not restocked') : undefined,
            'Note to the buyer': request.note ?? undefined,
          }}
        />
      </Card>
    {/if}
    <Card title="Request">
      <DescriptionList
        items={{
          Reason: request.reason,
          Description: request.description,
          'Refund to': request.toStoreCredit ? 'Store credit' : 'The way it was paid',
        }}
      />
    </Card>
    <RequestLines {order} label="Returning" lines={request.lines} received={request.receivedLines} />
  </div>
  <RequestOrder {order} />
</div>
