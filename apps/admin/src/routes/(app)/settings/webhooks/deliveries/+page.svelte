<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { ReplayWebhookDeliveryDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, DescriptionList, Dialog, WorkflowLink, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { formatDateTime, humanize, NONE } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column, type Filter } from '$lib/table';
  import WebhooksHeader from '../WebhooksHeader.svelte';

  let { data } = $props();
  type Delivery = (typeof data.list.rows)[number];
  type Attempt = Delivery['attempts'][number];

  const endpoints = $derived(data.list.data?.webhookEndpoints ?? []);
  const replyOf = (attempt?: Attempt) => attempt && (attempt.error ?? `HTTP ${attempt.statusCode}`);
  const asIs = (value: string) => ({ value, label: value });

  const columns: Column<Delivery>[] = [
    { key: 'eventType', label: 'Event', visibility: 'standard', format: 'code' },
    { key: 'endpoint', label: 'Endpoint' },
    { key: 'order', label: 'Order', value: ({ order }) => order?.number, cell: orderCell, sortable: false },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'reply', label: 'Last reply', value: ({ attempts }) => replyOf(attempts.at(-1)), sortable: false },
    {
      key: 'attempts',
      label: 'Tries',
      value: ({ attempts }) => attempts.length,
      visibility: 'optional',
      sortable: false,
    },
    { key: 'createdAt', label: 'When', format: 'dateTime' },
  ];
  const filters: Filter[] = $derived([
    { key: 'endpoint', label: 'Endpoint', type: 'select', options: endpoints.map(({ code }) => asIs(code)) },
    {
      key: 'status',
      label: 'Status',
      type: 'select',
      options: ['PENDING', 'DELIVERED', 'FAILED', 'CANCELLED'],
    },
    {
      key: 'eventType',
      label: 'Event',
      type: 'select',
      options: data.list.data?.eventTypes.map(({ type }) => asIs(type)) ?? [],
    },
  ]);

  let opened = $state<Delivery>();

  const mayReplay = ({ endpoint }: Delivery) =>
    endpoints.some(({ code, enabled }) => code === endpoint && enabled);

  function replay({ id }: Delivery) {
    opened = undefined;
    return act(() => mutate(ReplayWebhookDeliveryDocument, { id }), { success: 'It is being sent again' });
  }

  const rowActions = (delivery: Delivery): MenuItem[] => [
    { label: 'Replay', icon: RotateCw, hidden: !mayReplay(delivery), onclick: () => replay(delivery) },
  ];
</script>

{#snippet orderCell({ order }: Delivery)}
  {#if order}<a href={orderPath(order.id)}>{order.number}</a>{:else}<span class="muted">{NONE}</span>{/if}
{/snippet}

<WebhooksHeader />

<DataTable
  id="webhook-deliveries"
  label="Deliveries"
  list={data.list}
  {columns}
  {filters}
  {rowActions}
  onRowClick={(delivery) => (opened = delivery)}
/>

{#if opened}
  {@const delivery = opened}
  <Dialog drawer wide title={delivery.eventType} onclose={() => (opened = undefined)}>
    <DescriptionList
      items={{
        Endpoint: delivery.endpoint,
        Status: humanize(delivery.status),
        When: formatDateTime(delivery.createdAt),
        'Next try': delivery.nextAttemptAt ? formatDateTime(delivery.nextAttemptAt) : undefined,
        ID: delivery.id,
      }}
    />
    <h3>Tries, newest first</h3>
    {#each delivery.attempts.toReversed() as attempt (`${attempt.round} ${attempt.number}`)}
      <div class="stack tight">
        <p>
          <strong>{replyOf(attempt)}</strong>
          <span class="muted">
            {formatDateTime(attempt.createdAt)}, {attempt.durationMs} ms{attempt.round > 1
              ? ', in a replay'
              : ''}
          </span>
        </p>
        {#if attempt.response}<pre>{attempt.response}</pre>{/if}
      </div>
    {:else}
      <p class="muted">None yet.</p>
    {/each}
    <h3>Body</h3>
    <pre>{JSON.stringify(JSON.parse(delivery.body), null, 2)}</pre>
    {#snippet footer()}
      <WorkflowLink url={delivery.workflowUrl} />
      <Button icon={RotateCw} disabled={!mayReplay(delivery)} onclick={() => replay(delivery)}>Replay</Button>
    {/snippet}
  </Dialog>
{/if}
