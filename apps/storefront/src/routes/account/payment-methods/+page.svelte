<script lang="ts">
  import { page } from '$app/state';
  import type { SavedCardFragment as Card } from '$graphql';
  import { Confirm } from '$lib/account';
  import { managesAccount } from '$lib/account/roles';
  import { cardExpiry, cardName } from '$lib/cards';
  import { Title } from '$lib/components';
  import { AddressFields, CardFields, Checkbox, Field, Form, IdempotencyKey } from '$lib/forms';

  let { data } = $props();
  const { user, savedCards, countries } = $derived(data);
  const locations = $derived(data.myAccount?.locations ?? []);
  const options = $derived(data.cardOptions.filter(({ canSaveCard }) => canSaveCard));
  const option = $derived(
    options.find(({ code }) => code === page.url.searchParams.get('method')) ?? options[0],
  );

  // An employee looks after their own location's cards, and not the account-wide ones.
  const mayManage = ({ account, location }: Pick<Card, 'account' | 'location'>) =>
    !account || location !== null || managesAccount(user);

  function ownerOf({ account, location }: Card) {
    if (location) return `For ${locations.find(({ code }) => code === location)?.name ?? location}`;
    return account ? 'For the whole account' : user.account && 'Your own, which only you see';
  }
</script>

<Title text="Payment methods" />

<ul class="card divided">
  {#each savedCards as card (card.id)}
    <li class="row spread">
      <div>
        <p>
          {cardName(card)}
          {#if card.isDefault}<span class="badge success">Default</span>{/if}
        </p>
        <p class="muted small">{[cardExpiry(card), ownerOf(card)].filter(Boolean).join(' · ')}</p>
      </div>
      {#if mayManage(card)}
        <div class="row">
          {#if !card.isDefault}
            <Form action="?/makeDefault" name="default-{card.id}">
              <button class="link" name="id" value={card.id}>Make default</button>
            </Form>
          {/if}
          <Confirm label="Delete" action="?/delete" name="delete-{card.id}" submit="Delete this card">
            <input type="hidden" name="id" value={card.id} />
            <p class="small">Recurring orders that use it will fail.</p>
          </Confirm>
        </div>
      {/if}
    </li>
  {:else}
    <li class="muted">You have no saved cards.</li>
  {/each}
</ul>

{#if option && mayManage(user)}
  <section class="card stack sheet">
    <h2>Add a card</h2>
    {#if options.length > 1}
      <nav class="row" aria-label="Kind of card">
        {#each options as { code, name } (code)}
          {#if code === option.code}
            <strong aria-current="true">{name}</strong>
          {:else}
            <a href="?method={encodeURIComponent(code)}" data-sveltekit-noscroll>{name}</a>
          {/if}
        {/each}
      </nav>
    {/if}
    <!-- A card's number must not linger in the form once it is saved. -->
    {#key savedCards.length}
      <Form action="?/add&method={encodeURIComponent(option.code)}" submit="Save card">
        <IdempotencyKey />
        <input type="hidden" name="method" value={option.code} />
        {#key option.code}<CardFields {option} name="token" />{/key}
        {#if option.requiresBillingAddress}
          <AddressFields name="billingAddress" legend="Billing address" {countries} />
        {/if}
        {#if managesAccount(user) && locations.length > 0}
          <Field
            name="location"
            label="Who can use it"
            options={[
              { value: '', label: 'The whole account' },
              ...locations.map(({ code, name }) => ({ value: code, label: name })),
            ]}
          />
        {/if}
        {#if savedCards.length > 0}<Checkbox name="makeDefault" label="Make it the default" />{/if}
      </Form>
    {/key}
  </section>
{:else if option}
  <p class="muted">An owner or admin of your account can add a card.</p>
{/if}
