<script lang="ts">
  import { byCode, emptyAddress, SearchPicker, SelectField, TextField } from '$lib/forms';
  import { searchAccounts, searchCustomers } from '$lib/pickers';
  import { can } from '$lib/session';
  import type { Buyer, Draft } from './draft';

  let { draft = $bindable(), buyer }: { draft: Draft; buyer?: Buyer } = $props();

  const users = $derived(buyer?.account?.users.filter(({ active }) => active) ?? []);
  const locations = $derived(buyer?.account?.locations ?? []);
  const user = $derived(users.find(({ email }) => email === draft.email));
  const kind = $derived(can('customers.view') ? draft.kind : 'guest');

  /** Nothing that belongs to one buyer may stay for the next. */
  function change(email: string | null, account: string | null) {
    if (draft.location) draft.shippingAddress = emptyAddress();
    Object.assign(draft, { email, account, location: null, savedCardId: null, saveCard: false });
  }

  function shipTo(code: string | null) {
    const address = locations.find((location) => location.code === code)?.address;
    draft.location = code;
    draft.shippingAddress = address ? { ...address } : emptyAddress();
  }
</script>

<div class="grid">
  {#if can('customers.view')}
    <SelectField
      name="kind"
      label="Order for"
      options={['guest', 'customer', 'account']}
      bind:value={draft.kind}
      onchange={() => change(null, null)}
    />
  {/if}
  {#if kind === 'customer'}
    <SearchPicker
      name="email"
      label="Customer"
      required
      search={searchCustomers}
      bind:value={draft.email}
      onpick={({ value, account }) => change(value, account)}
    />
  {:else if kind === 'account'}
    <SearchPicker
      name="account"
      label="Account"
      required
      search={searchAccounts}
      bind:value={draft.account}
      onpick={({ value }) => change(null, value)}
    />
    {#if users.length > 0}
      <SelectField
        name={user ? 'email' : 'user'}
        label="Ordered by"
        empty="Someone else"
        options={users.map(({ email, name }) => ({
          value: email,
          label: name ? `${name} (${email})` : email,
        }))}
        bind:value={() => user?.email ?? null, (email) => (draft.email = email ?? null)}
      />
    {/if}
  {/if}
  {#if kind === 'guest' || (kind === 'account' && !user)}
    <TextField name="email" label="Email" type="email" required bind:value={draft.email} />
  {/if}
  {#if locations.length > 0}
    <SelectField
      name="location"
      label="Location"
      empty={locations.find(({ code }) => code === user?.location)?.name.concat(" (the buyer's own)") ??
        'None'}
      options={byCode(locations)}
      value={draft.location}
      onchange={shipTo}
    />
  {/if}
</div>

<style>
  .grid {
    --min: 260px;
  }
</style>
