<script lang="ts">
  import PackageX from '@lucide/svelte/icons/package-x';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { invalidateAll } from '$app/navigation';
  import { ApproveClaimDocument, RejectClaimDocument } from '$graphql';
  import Decision from '$lib/after-sale/Decision.svelte';
  import RequestLines from '$lib/after-sale/RequestLines.svelte';
  import RequestOrder from '$lib/after-sale/RequestOrder.svelte';
  import { mutate } from '$lib/api';
  import {
    Banner,
    Button,
    Card,
    DescriptionList,
    PageHeader,
    StatusBadge,
    WorkflowLink,
  } from '$lib/components';
  import { formatDateTime, formatMoney, humanize } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import Photo from './Photo.svelte';

  let { data } = $props();
  const { claim } = $derived(data);
  const reason = $derived(claim.order.claimForm?.reasons.find(({ slug }) => slug === claim.reason));
</script>

{#snippet replacement()}
  {@const { id, number, state } = claim.replacementOrder!}
  <span class="row"><a href={orderPath(id)}>Order {number}</a><StatusBadge status={state} /></span>
{/snippet}

<PageHeader
  title="Claim {claim.number}"
  icon={PackageX}
  description="Submitted {formatDateTime(claim.createdAt)}"
  back={{ href: '/claims', label: 'Claims' }}
>
  {#snippet badges()}<StatusBadge status={claim.status} />{/snippet}
  <WorkflowLink url={claim.workflowUrl} />
  {#if claim.status === 'submitted' && can('returns.manage')}
    <Decision
      noun="Claim"
      rejects
      description="The buyer gets nothing, and the units can be claimed, returned or refunded again."
      decide={(note) => mutate(RejectClaimDocument, { claimId: claim.id, note })}
    />
    <Decision
      noun="Claim"
      description="The buyer gets store credit for what they paid, and it pays for a replacement order at once."
      decide={(note) => mutate(ApproveClaimDocument, { claimId: claim.id, note })}
    />
  {/if}
</PageHeader>

{#if claim.status === 'approved'}
  <Banner title="The credit and the replacement are being made">
    {#snippet actions()}<Button small icon={RotateCw} onclick={invalidateAll}>Check again</Button>{/snippet}
  </Banner>
{:else if claim.replacementProblem}
  <Banner tone="warning" title="There is no replacement, so the buyer keeps the credit">
    <p>{claim.replacementProblem}</p>
  </Banner>
{/if}

<div class="split">
  <div class="stack">
    {#if claim.status !== 'submitted'}
      <Card title="Outcome">
        <DescriptionList
          items={{
            'Store credit': claim.credit ? formatMoney(claim.credit) : undefined,
            Replacement: claim.replacementOrder ? replacement : undefined,
            'Note to the buyer': claim.note,
          }}
        />
      </Card>
    {/if}
    <Card title="What the buyer says">
      <DescriptionList
        items={{ Reason: reason?.name ?? humanize(claim.reason), Description: claim.description }}
      />
      {#if claim.photoUrls.length > 0}
        <div class="row">
          {#each claim.photoUrls as path, index (path)}<Photo {path} name="Photo {index + 1}" />{/each}
        </div>
      {/if}
    </Card>
    <RequestLines order={claim.order} label="Claimed" lines={claim.lines} />
  </div>
  <RequestOrder order={claim.order} />
</div>
