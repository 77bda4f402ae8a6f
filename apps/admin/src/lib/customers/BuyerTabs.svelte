<!-- @component The tabs of an account or a person. Its children are the first one, Overview. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import { Banner, Tabs } from '$lib/components';
  import { accountPath } from '$lib/paths';
  import BuyerInvoices from './BuyerInvoices.svelte';
  import BuyerOrders from './BuyerOrders.svelte';
  import CreditLedger from './CreditLedger.svelte';
  import SavedCards from './SavedCards.svelte';
  import type { LoadedTab } from './tabs';

  interface Props {
    tab: LoadedTab;
    /** The account whose credit and cards a person uses. */
    sharedWith?: string | null;
    children: Snippet;
  }
  let { tab, sharedWith, children }: Props = $props();

  const tabs = $derived([
    { href: page.url.pathname, label: 'Overview' },
    ...tab.offered.map(({ name, label }) => ({ href: `?tab=${name}`, label })),
  ]);
</script>

<Tabs label="Sections" {tabs} />

{#if sharedWith && (tab.credit || tab.cards)}
  <Banner>
    <p>
      What you see here belongs to the account <a href={accountPath(sharedWith)}>{sharedWith}</a>, and a
      change affects all of its users.
    </p>
  </Banner>
{/if}

{#if tab.orders}
  <BuyerOrders list={tab.orders} />
{:else if tab.invoices}
  <BuyerInvoices list={tab.invoices} />
{:else if tab.credit}
  <CreditLedger list={tab.credit} buyer={tab.buyer} />
{:else if tab.cards}
  <SavedCards cards={tab.cards} />
{:else}
  {@render children()}
{/if}
