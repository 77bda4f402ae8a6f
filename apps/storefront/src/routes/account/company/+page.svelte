<script lang="ts">
  import { Records } from '$lib/account';
  import { managesAccount } from '$lib/account/roles';
  import { Address, Pager, Title } from '$lib/components';
  import { humanize } from '$lib/format';
  import Changes from './Changes.svelte';

  let { data } = $props();
  const { company, changes } = $derived(data);
  const isManager = $derived(managesAccount(data.user));
</script>

<Title text="Company" />

<Changes title="Waiting for our approval" requests={changes.pending.requests} />

<section class="stack">
  <div class="row spread">
    <h2>Details</h2>
    {#if isManager}<a href="/account/company/details">Change details</a>{/if}
  </div>
  <dl class="card facts">
    <dt>Name</dt>
    <dd>{company.name}</dd>
    <dt>Tax ID</dt>
    <dd>{company.taxId ?? 'None given'}</dd>
    <dt>Tax</dt>
    <dd>{company.taxExempt ? 'Exempt' : 'Not exempt'}</dd>
  </dl>
</section>

<section class="stack">
  <div class="row spread">
    <h2>Locations</h2>
    {#if isManager}<a href="/account/company/locations">Add a location</a>{/if}
  </div>
  <ul class="tiles">
    {#each company.locations as { code, name, address, taxExempt } (code)}
      <li class="card stack tight">
        <div class="row spread">
          <h3>{name}</h3>
          {#if taxExempt}<span class="badge success">Tax exempt</span>{/if}
        </div>
        {#if address}<Address {address} />{/if}
        {#if isManager}<a href="/account/company/locations/{code}" aria-label="Change {name}">Change</a>{/if}
      </li>
    {:else}
      <li class="card muted">There are none.</li>
    {/each}
  </ul>
</section>

{#if isManager}
  <section class="stack">
    <h2>People</h2>
    <Records
      entries={company.users.map(({ name, email, active, accountRole, location }) => ({
        title: name ?? email,
        details: [name && email, company.locations.find(({ code }) => code === location)?.name],
        status: active ? humanize(accountRole!) : 'Deactivated',
      }))}
    />
    <p class="muted small">To add or remove someone, contact us.</p>
  </section>
{/if}

<Changes
  title="Earlier requests"
  requests={changes.all.requests.filter(({ status }) => status !== 'pending')}
/>
<Pager total={changes.all.total} />
