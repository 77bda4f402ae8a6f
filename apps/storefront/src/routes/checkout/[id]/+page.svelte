<script lang="ts">
  import { Problems, Refresh, Title } from '$lib/components';
  import BuyerAction from './BuyerAction.svelte';
  import Confirmation from './Confirmation.svelte';

  let { data } = $props();
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

{#if data.order}
  <Confirmation order={data.order} />
{:else}
  <div class="narrow card stack">
    {#if data.status === 'FAILED'}
      <Title text="Your order was not placed" />
      <Problems problems={data.problems} />
      <a class="button" href="/checkout/payment">Try again</a>
    {:else if data.action}
      {#key data.action.step + data.action.round}<BuyerAction action={data.action} />{/key}
    {:else}
      <Title text="Placing your order" />
      <progress aria-label="Placing your order"></progress>
      <p role="status">This can take a moment. It is safe to reload this page, and you will not pay twice.</p>
      <Refresh seconds={1} />
    {/if}
  </div>
{/if}

<style>
  progress {
    width: 100%;
  }
</style>
