<!-- @component What the page of a registration and that of a change have in common. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { RejectAccountRequestDocument, type AccountRequestFragment } from '$graphql';
  import Decision from '$lib/after-sale/Decision.svelte';
  import { mutate } from '$lib/api';
  import { Badge, Card, DescriptionList, PageHeader, StatusBadge, WorkflowLink } from '$lib/components';
  import { formatDate, formatDateTime, humanize } from '$lib/format';
  import { accountPath, customerPath } from '$lib/paths';
  import { can } from '$lib/session';
  import type { Icon } from '$lib/types';

  interface Props {
    request: AccountRequestFragment;
    noun: 'Registration' | 'Change';
    icon: Icon;
    back: { href: string; label: string };
    approve: Snippet;
    banners: Snippet;
    children: Snippet;
  }
  let { request, noun, icon, back, approve, banners, children }: Props = $props();
  const { requester } = $derived(request);
</script>

{#snippet email()}
  <a href={customerPath(request.email)}>{request.email}</a>
  {#if request.application}<Badge tone="warning">Not verified</Badge>{/if}
{/snippet}
{#snippet account()}<a href={accountPath(requester.account!)}>{requester.account}</a>{/snippet}
{#snippet subject()}<a href={accountPath(request.account!)}>{request.account}</a>{/snippet}

<PageHeader
  title={request.companyName}
  description="{noun} {request.number}, asked {formatDateTime(request.createdAt)}"
  {icon}
  {back}
>
  {#snippet badges()}<StatusBadge status={request.status} />{/snippet}
  <WorkflowLink url={request.workflowUrl} />
  {#if request.status === 'pending' && can('customers.edit')}
    <Decision
      {noun}
      rejects
      needsNote
      description="Nothing changes, and they can ask again."
      hint="Say why. It is mailed to them."
      decide={(note) => mutate(RejectAccountRequestDocument, { id: request.id, note })}
    />
    {@render approve()}
  {/if}
</PageHeader>

{#if request.status === 'pending'}{@render banners()}{/if}

<div class="split">
  <div class="stack">
    {#if request.decidedAt}
      <Card title="Outcome">
        <DescriptionList
          items={{
            [humanize(request.status)]: formatDateTime(request.decidedAt),
            By: request.decidedBy?.email,
            Account: request.account ? subject : undefined,
            Note: request.note ?? undefined,
          }}
        />
      </Card>
    {/if}
    {@render children()}
    {#if request.message}<Card title="Their message"><p class="message">{request.message}</p></Card>{/if}
  </div>
  <Card title="Asked by">
    <DescriptionList
      items={{
        Email: email,
        Name: requester.name,
        'Signed up': formatDate(requester.createdAt),
        Account: requester.account ? account : null,
        Role: requester.accountRole ? humanize(requester.accountRole) : undefined,
        Status: requester.active ? undefined : 'Deactivated',
      }}
    />
  </Card>
</div>

<style>
  .message {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
</style>
