<!-- @component The order's claims and returns. -->
<script lang="ts">
  import { page } from '$app/state';
  import type { OrderDetailFragment } from '$graphql';
  import { Confirm, Status } from '$lib/account';
  import { formatDate, formatMoney, humanize } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import { underOrder } from './order';
  import Units from './Units.svelte';

  let { order, isOwn }: { order: OrderDetailFragment; isOwn: boolean } = $props();

  const reasonOf = (slug: string) =>
    order.claimForm?.reasons.find((reason) => reason.slug === slug)?.name ?? humanize(slug);
</script>

{#each order.claims as { id, number, status, lines, reason, description, photoUrls, note, credit, replacementOrder } (id)}
  <section class="card stack tight">
    <div class="row spread">
      <h2>Claim {number}</h2>
      <Status {status} />
    </div>
    <Units {order} {lines} />
    <p class="muted">{reasonOf(reason)}{description ? `: ${description}` : ''}</p>
    {#if photoUrls.length > 0}
      <div class="row">
        {#each photoUrls.keys() as index}
          {@const path = underOrder(page, `/photos/${id}/${index}`)}
          <a href={path} data-sveltekit-reload>
            <img src={path} alt="Photo {index + 1}" width="72" height="72" />
          </a>
        {/each}
      </div>
    {/if}
    {#if note}<p class="notice">{note}</p>{/if}
    {#if replacementOrder && isOwn}
      <p>Your replacement is <a href={orderPath(replacementOrder.id)}>order {replacementOrder.number}</a>.</p>
    {:else if replacementOrder}
      <p>Your replacement is order {replacementOrder.number}.</p>
    {:else if credit}
      <p>We could not send a replacement, so {formatMoney(credit)} went to your store credit.</p>
    {/if}
  </section>
{/each}

{#each order.returnRequests as { id, number, status, lines, reason, note, sendBy, refund } (id)}
  <section class="card stack tight">
    <div class="row spread">
      <h2>Return {number}</h2>
      <Status {status} />
    </div>
    <Units {order} {lines} />
    <p class="muted">{reason}</p>
    {#if note}<p class="notice">{note}</p>{/if}
    {#if status === 'approved' && sendBy}<p>
        Send the goods so that they reach us by {formatDate(sendBy)}.
      </p>{/if}
    {#if refund}<p>Refund: {formatMoney(refund)}</p>{/if}
    {#if status === 'requested' || status === 'approved'}
      <Confirm
        label="Withdraw this return"
        action={underOrder(page, '?/cancelReturn')}
        name={id}
        submit="Keep the goods"
      >
        <input type="hidden" name="id" value={id} />
      </Confirm>
    {/if}
  </section>
{/each}

<style>
  img {
    display: block;
    border-radius: var(--radius);
    object-fit: cover;
  }
</style>
