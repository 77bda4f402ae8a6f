<script lang="ts">
  import { Confirm, Records, Status } from '$lib/account';
  import { orderEntry } from '$lib/account/orders';
  import { cardName } from '$lib/cards';
  import { Address, OrderSummary, Pager, Title } from '$lib/components';
  import { formatDate } from '$lib/format';
  import { Form } from '$lib/forms';
  import { cadenceText, recurringPath } from '../recurring';

  let { data } = $props();
  const { id, name, email, status, nextDate, cadence, purchase, runs, failuresInARow } = $derived(
    data.recurring,
  );
  const { today, savedCards } = $derived(data.choices);

  const payment = $derived.by(() => {
    const { method, savedCardId } = purchase.payment;
    if (!savedCardId) return today.paymentOptions.find(({ code }) => code === method)?.name ?? method;
    const card = savedCards.find((saved) => saved.id === savedCardId);
    if (card) return cardName(card);
    return email === data.user.email ? 'A card that has been deleted' : 'A saved card';
  });
</script>

<div class="row"><Title text={name ?? 'Recurring order'} /><Status {status} /></div>

{#if failuresInARow > 0 && status !== 'CANCELLED'}
  <p class="notice warning">The last order could not be placed. After three in a row, it is paused.</p>
{/if}

{#if status !== 'CANCELLED'}
  <div class="row">
    {#if email === data.user.email}<a class="button secondary" href="{recurringPath(id)}/edit">Change</a>{/if}
    {#if nextDate}
      <Form action="?/pause" submit="Pause" secondary />
      <!-- It asks first, or the second half of a double click would skip the date after. -->
      {#key nextDate}
        <Confirm label="Skip the next order" action="?/skip" submit="Skip {formatDate(nextDate)}">
          <input type="hidden" name="date" value={nextDate} />
        </Confirm>
      {/key}
    {:else}
      <Form action="?/resume" submit="Resume" />
    {/if}
    <Confirm label="Cancel" action="?/cancel" submit="Cancel for good">
      <p>No more orders are placed, and it cannot be resumed.</p>
    </Confirm>
  </div>
{/if}

<div class="tiles">
  <dl class="card facts">
    <dt>Schedule</dt>
    <dd>{cadenceText(cadence)}</dd>
    {#if nextDate}<dt>Next order</dt>
      <dd>{formatDate(nextDate)}</dd>{/if}
    <dt>Buyer</dt>
    <dd>{email}</dd>
    <dt>Pays with</dt>
    <dd>{payment}</dd>
    {#if purchase.poNumber}<dt>PO number</dt>
      <dd>{purchase.poNumber}</dd>{/if}
    {#if purchase.shippingAddress}<dt>Ships to</dt>
      <dd><Address address={purchase.shippingAddress} /></dd>{/if}
  </dl>
  <section class="card stack tight">
    <h2>At today's prices</h2>
    {#if today.quote}
      <OrderSummary summary={today.quote} />
    {:else}
      {#each purchase.lines as { sku, quantity }}<p>{quantity} × {sku}</p>{/each}
      {#each today.problems as { message }}<p class="notice warning">{message}</p>{/each}
    {/if}
  </section>
</div>

<section class="stack">
  <h2>Orders</h2>
  <Records
    entries={runs.runs.map(({ order, status, createdAt, problems }) =>
      order
        ? orderEntry(order, data.user)
        : { title: formatDate(createdAt), details: problems.map(({ message }) => message), status },
    )}
    empty="None has been placed yet."
  />
  <Pager total={runs.total} />
</section>
