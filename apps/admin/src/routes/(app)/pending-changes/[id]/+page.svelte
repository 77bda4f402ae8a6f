<script lang="ts">
  import FilePen from '@lucide/svelte/icons/file-pen';
  import { invalidateAll } from '$app/navigation';
  import { ApproveAccountChangeDocument } from '$graphql';
  import AccountRequestPage from '$lib/account-requests/AccountRequestPage.svelte';
  import Decision from '$lib/after-sale/Decision.svelte';
  import { mutate } from '$lib/api';
  import { Banner, Card } from '$lib/components';
  import { NONE } from '$lib/format';

  let { data } = $props();
  const { request } = $derived(data);
  const { id, outdated } = $derived(request);

  async function decide(note: string) {
    const result = await mutate(ApproveAccountChangeDocument, { id, note, evenIfOutdated: outdated });
    // The account may have changed while this page was open.
    if (result.problems.length > 0 && !outdated) await invalidateAll();
    return result;
  }
</script>

<AccountRequestPage
  {request}
  noun="Change"
  icon={FilePen}
  back={{ href: '/pending-changes', label: 'Pending Changes' }}
>
  {#snippet approve()}
    <Decision
      noun="Change"
      description="It takes effect at once. Orders that are placed keep their address and their tax."
      hint="It is mailed to them."
      {decide}
    />
  {/snippet}
  {#snippet banners()}
    {#if outdated}
      <Banner tone="warning" title="The account has changed since this was asked">
        <p>The last column shows how approving would leave it.</p>
      </Banner>
    {/if}
    {#if request.requester.account !== request.account}
      <Banner tone="warning" title="Whoever asked has left the account since" />
    {/if}
  {/snippet}

  <Card title="Changes" flush>
    <table class="table">
      <thead>
        <tr>
          <th>Detail</th>
          <th>{outdated ? 'When asked' : 'Before'}</th>
          {#if outdated}<th>Now</th>{/if}
          <th>After</th>
        </tr>
      </thead>
      <tbody>
        {#each request.differences as { subject, before, current, after } (subject)}
          <tr>
            <th scope="row">{subject}</th>
            <td>{before ?? NONE}</td>
            {#if outdated}<td class={{ strong: current !== before }}>{current ?? NONE}</td>{/if}
            <td class={{ strong: after !== current }}>{after ?? (current ? 'Removed' : NONE)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
</AccountRequestPage>

<style>
  table {
    table-layout: fixed;
  }
  tbody :is(th, td) {
    padding-block: 12px;
    vertical-align: top;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  tbody th {
    font-weight: 500;
  }
</style>
