<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import { Banner, Button, Card, EmptyState, PageHeader } from '$lib/components';
  import Widgets from '$lib/extensions/Widgets.svelte';
  import { menu } from '$lib/navigation';
  import AttentionList from '$lib/orders/AttentionList.svelte';
  import PageLinks from '$lib/shell/PageLinks.svelte';
  import Queues from './dashboard/Queues.svelte';
  import RangePicker from './dashboard/RangePicker.svelte';
  import Sales from './dashboard/Sales.svelte';

  let { data } = $props();
  const { range, sales, queues, attention } = $derived(data);
</script>

<PageHeader
  title="Dashboard"
  icon={LayoutDashboard}
  description="How the store is doing, and what waits for you."
>
  {#if sales}<RangePicker {range} />{/if}
</PageHeader>

{#if sales && 'error' in sales}
  <Banner tone="danger" title="The sales could not be loaded">{sales.error}</Banner>
{:else if sales}
  <Sales {sales} {range} />
{/if}

<div class={attention && queues ? 'split' : 'stack'}>
  {#if attention}
    <Card title="Needs attention">
      {#snippet actions()}
        <Button small icon={ArrowRight} href="/orders/attention">
          {attention.total > 0 ? `See all ${attention.total}` : 'See the list'}
        </Button>
      {/snippet}
      {#if attention.total > 0}
        <AttentionList items={attention.items} />
      {:else}
        <EmptyState
          icon={CircleCheck}
          title="Nothing needs attention"
          text="What Pawl cannot settle by itself is listed here, with its remedy."
        />
      {/if}
    </Card>
  {/if}
  {#if queues}<Queues {queues} />{/if}
</div>

<Widgets place="dashboard" />
{#if !sales && !queues && !attention}<PageLinks items={menu().slice(1)} />{/if}
