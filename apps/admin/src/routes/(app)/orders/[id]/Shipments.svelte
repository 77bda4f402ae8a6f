<script lang="ts">
  import { Card, StatusBadge } from '$lib/components';
  import { formatDate, formatDateTime } from '$lib/format';
  import { webLink } from '$lib/paths';
  import { describeUnits, type Order } from './order';

  let { order }: { order: Order } = $props();
</script>

{#if order.fulfillments.length > 0}
  <Card title="Shipments">
    {#each order.fulfillments as { id, carrier, trackingNumber, trackingUrl, tracking, lines, createdAt }, index (id)}
      {@const href = webLink(trackingUrl)}
      {#if index > 0}<hr />{/if}
      <div class="stack tight">
        <div class="row">
          <span class="strong">{carrier ?? `Shipment ${index + 1}`}</span>
          {#if href}
            <a {href} target="_blank" rel="noreferrer">{trackingNumber ?? 'Track'}</a>
          {:else if trackingNumber}<span class="mono">{trackingNumber}</span>{/if}
          <StatusBadge status={tracking?.status ?? 'shipped'} />
          <span class="muted grow number">{formatDateTime(createdAt)}</span>
        </div>
        <p>{describeUnits(lines)}</p>
        {#if tracking}
          <p class="muted">
            {[
              tracking.detail,
              tracking.estimatedDeliveryOn && `Expected on ${formatDate(tracking.estimatedDeliveryOn)}`,
              `As of ${formatDateTime(tracking.asOf)}`,
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
        {/if}
      </div>
    {/each}
  </Card>
{/if}
