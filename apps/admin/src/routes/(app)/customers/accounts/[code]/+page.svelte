<script lang="ts">
  import Building from '@lucide/svelte/icons/building';
  import CirclePlus from '@lucide/svelte/icons/circle-plus';
  import { Badge, Button, PageHeader } from '$lib/components';
  import BuyerTabs from '$lib/customers/BuyerTabs.svelte';
  import Widgets from '$lib/extensions/Widgets.svelte';
  import { newOrderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import Catalogue from './Catalogue.svelte';
  import Details from './Details.svelte';
  import Locations from './Locations.svelte';
  import Members from './Members.svelte';
  import Terms from './Terms.svelte';

  let { data } = $props();
  const { account, choices } = $derived(data);
</script>

<PageHeader title={account.name} icon={Building} back={{ href: '/customers/accounts', label: 'Accounts' }}>
  {#snippet badges()}
    {#if account.terms?.creditHold}<Badge tone="danger">Credit hold</Badge>{/if}
    {#if account.taxExempt}<Badge tone="info">Tax exempt</Badge>{/if}
  {/snippet}
  {#if can('orders.create')}<Button icon={CirclePlus} href={newOrderPath({ account: account.code })}>
      Create order
    </Button>{/if}
</PageHeader>

<BuyerTabs tab={data.tab}>
  <div class="split">
    <div class="stack">
      <Terms {account} />
      <Members {account} />
      <Locations {account} />
      <Widgets place="account" variables={{ account: account.code }} />
    </div>
    <div class="stack">
      <Details {account} {choices} />
      <Catalogue {account} {choices} />
    </div>
  </div>
</BuyerTabs>
