<script lang="ts">
  import { page } from '$app/state';
  import type { OrderDetailFragment as Order } from '$graphql';
  import { Status } from '$lib/account';
  import { formatDateTime, formatMoney } from '$lib/format';
  import { Field, Form } from '$lib/forms';
  import { underOrder } from './order';

  let { order, approval }: { order: Order; approval: NonNullable<Order['approval']> } = $props();
  const { status, spendingLimit, expiresAt, decidedBy, note } = $derived(approval);
</script>

<section class="card stack">
  <div class="row spread">
    <h2>Approval</h2>
    <Status {status} />
  </div>
  <p>
    The total is above the buyer's limit of {formatMoney(spendingLimit)}.
    {#if status === 'pending' && expiresAt}
      It is cancelled unless an owner or admin approves it by {formatDateTime(expiresAt)}.
    {:else if decidedBy?.email}
      It was {status} by {decidedBy.email}.
    {/if}
  </p>
  {#if note}<p class="notice">{note}</p>{/if}
  {#if order.actions.includes('approve')}
    <Form action={underOrder(page, '?/decide')}>
      <Field name="note" label="Note to the buyer (optional)" rows={2} />
      <div class="row">
        <button class="button" name="decision" value="approve">Approve</button>
        <button class="button secondary" name="decision" value="deny">Deny and cancel</button>
      </div>
    </Form>
  {/if}
</section>
