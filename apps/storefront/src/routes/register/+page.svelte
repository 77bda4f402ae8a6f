<script lang="ts">
  import { Confirm, Done, Status } from '$lib/account';
  import { Address, Title } from '$lib/components';
  import { formatDate } from '$lib/format';
  import ApplicationForm from './ApplicationForm.svelte';

  let { data } = $props();
  const { latest, countries } = $derived(data);
</script>

<div class="narrow stack loose">
  <Done />
  {#if latest?.status === 'pending'}
    {@const { contactName, taxId, taxExempt, locations } = latest.application!}
    <div class="row"><Title text="Your application" /><Status status={latest.status} /></div>
    <p>
      We have had it since {formatDate(latest.createdAt)}, and will write to {data.me?.email} once it is decided.
    </p>
    <dl class="card facts">
      <dt>Company</dt>
      <dd>{latest.companyName}</dd>
      <dt>Contact</dt>
      <dd>{contactName}</dd>
      {#if taxId}<dt>Tax ID</dt>
        <dd>{taxId}{taxExempt ? ', exemption asked for' : ''}</dd>{/if}
      {#each locations as { address }}<dt>Address</dt>
        <dd><Address {address} /></dd>{/each}
    </dl>
    <Confirm label="Withdraw the application" action="?/withdraw" submit="Withdraw it">
      <input type="hidden" name="id" value={latest.id} />
      <p>You can apply again afterwards.</p>
    </Confirm>
  {:else}
    <Title text="Apply for a business account" />
    {#if latest?.status === 'rejected'}
      <p class="notice warning">
        We could not accept your application for {latest.companyName}: {latest.note}
      </p>
    {/if}
    <ApplicationForm {countries} me={data.me} />
  {/if}
</div>
