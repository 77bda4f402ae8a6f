<!-- @component Something that the engine could not settle, with what staff can do about it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { page } from '$app/state';
  import { ResolveAttentionItemDocument, type AttentionFragment } from '$graphql';
  import { mutate } from '$lib/api';
  import { Badge, Button, WorkflowLink } from '$lib/components';
  import { formatDateTime, humanize } from '$lib/format';
  import { createForm, FormDialog, TextArea } from '$lib/forms';
  import { orderPath } from '$lib/paths';
  import { remediesFor } from './remedies';

  let { item }: { item: AttentionFragment } = $props();

  const form = createForm({
    values: { note: '' },
    submit: ({ note }) => mutate(ResolveAttentionItemDocument, { id: item.id, note }),
    success: 'Marked as resolved',
  });
</script>

<article class="stack tight">
  <div class="row">
    <Badge tone={item.resolvedAt ? 'neutral' : 'warning'}>{humanize(item.kind)}</Badge>
    {#if item.order && item.order.id !== page.params.id}
      <a href={orderPath(item.order.id)}>Order {item.order.number}</a>
    {/if}
    <span class="muted small">{formatDateTime(item.createdAt)}</span>
  </div>
  <p>{item.message}</p>
  {#if item.resolvedAt}
    <p class="muted">
      Resolved by {item.resolvedBy?.email ?? 'Pawl'} on {formatDateTime(item.resolvedAt)}. {item.note}
    </p>
  {:else}
    <p class="muted">{item.remedy}</p>
    <div class="row remedies">
      {#each remediesFor(item) as { label, icon, href, onclick } (label)}
        <Button small {icon} {href} {onclick}>{label}</Button>
      {/each}
      <Button small icon={Check} onclick={() => form.open()}>Mark as resolved</Button>
      <WorkflowLink small variant="ghost" url={item.workflowUrl} />
    </div>
  {/if}
</article>

<FormDialog
  {form}
  title="Mark as resolved"
  description="This takes the item off the list. It moves no money and changes no order."
  action="Resolve"
>
  <TextArea name="note" label="What was done" bind:value={form.values.note} />
</FormDialog>

<style>
  article {
    overflow-wrap: anywhere;
  }
  .remedies {
    margin-top: 4px;
  }
</style>
