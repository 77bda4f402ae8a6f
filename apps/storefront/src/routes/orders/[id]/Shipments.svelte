<script lang="ts">
  import type { OrderDetailFragment } from '$graphql';
  import { Status } from '$lib/account';
  import { formatDate } from '$lib/format';
  import { webLink } from '$lib/paths';
  import Units from './Units.svelte';

  let { order }: { order: OrderDetailFragment } = $props();
</script>

{#each order.fulfillments as { id, createdAt, lines, carrier, trackingNumber, trackingUrl, tracking } (id)}
  <section class="card stack tight">
    <div class="row spread">
      <h2>Shipped {formatDate(createdAt)}</h2>
      {#if tracking}<Status status={tracking.status} />{/if}
    </div>
    <Units {order} {lines} />
    {#if tracking?.detail}<p>{tracking.detail}</p>{/if}
    {#if tracking?.estimatedDeliveryOn && tracking.status !== 'delivered'}
      <p>Expected on {formatDate(tracking.estimatedDeliveryOn)}</p>
    {/if}
    {#if carrier || trackingNumber || trackingUrl}
      <p class="row">
        <span class="muted">{carrier} {trackingNumber}</span>
        {#if webLink(trackingUrl)}<a href={trackingUrl} rel="noreferrer">Track this shipment</a>{/if}
      </p>
    {/if}
  </section>
{/each}
