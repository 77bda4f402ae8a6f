<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import {
    ContinueOrderCheckoutDocument,
    CreateOrderDocument,
    FollowOrderCheckoutDocument,
    OrderBuyerDocument,
    QuoteOrderDocument,
    type OrderCheckoutFragment,
  } from '$graphql';
  import { mutate, query, type Problem } from '$lib/api';
  import { Banner, Button, Card, PageHeader } from '$lib/components';
  import { toast } from '$lib/feedback.svelte';
  import { formatMoney } from '$lib/format';
  import {
    AddressField,
    byCode,
    Checkbox,
    createForm,
    DateField,
    Form,
    SelectField,
    TagsField,
    TextField,
  } from '$lib/forms';
  import { keyedSender } from '$lib/idempotency';
  import LinesField from '$lib/orders/LinesField.svelte';
  import { isComplete, liveQuote } from '$lib/orders/live-quote.svelte';
  import ShippingMethodField from '$lib/orders/ShippingMethodField.svelte';
  import Totals from '$lib/orders/Totals.svelte';
  import { orderPath, webLink } from '$lib/paths';
  import { can } from '$lib/session';
  import { chooseChannel } from '$lib/shell/choose-channel';
  import { liveSearch } from '$lib/utils/search.svelte';
  import BuyerFields from './BuyerFields.svelte';
  import { newDraft, paymentOf, purchaseOf, type Draft } from './draft';
  import PaymentFields from './PaymentFields.svelte';

  let { data } = $props();

  const POLL_MS = 700;
  const send = keyedSender();
  /** A checkout that waits for the buyer. Sending the form then answers it, and starts no other. */
  let waiting = $state.raw<OrderCheckoutFragment>();
  let response = $state('');

  async function follow(checkout: OrderCheckoutFragment | null): Promise<OrderCheckoutFragment> {
    if (!checkout) throw new Error('The checkout is no longer known.');
    if (checkout.status !== 'RUNNING') return checkout;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    return follow((await query(FollowOrderCheckoutDocument, { id: checkout.id })).checkout);
  }

  async function start(draft: Draft, idempotencyKey: string) {
    const input = {
      idempotencyKey,
      ...purchaseOf(draft),
      ...paymentOf(draft, live.offers?.paymentOptions ?? []),
      poNumber: draft.poNumber,
      dateOfBirth: draft.dateOfBirth,
      expectedTotal: live.total,
    };
    return follow(await mutate(CreateOrderDocument, { input }));
  }

  async function place(
    draft: Draft,
  ): Promise<{ problems: Problem[]; order?: OrderCheckoutFragment['order'] }> {
    const checkout = waiting
      ? await follow(
          await mutate(ContinueOrderCheckoutDocument, {
            id: waiting.id,
            round: waiting.action?.round,
            response,
          }),
        )
      : await send((key) => start(draft, key));
    waiting = checkout.status === 'ACTION_REQUIRED' ? checkout : undefined;
    response = '';
    if (waiting)
      return {
        problems: [{ code: 'ACTION_REQUIRED', message: 'The order is not placed yet: the buyer must act.' }],
      };
    if (checkout.problems.length > 0) live.refresh();
    return checkout;
  }

  const form = createForm({
    values: newDraft(page.url.searchParams),
    submit: place,
    async onSuccess({ order }) {
      if (can('orders.view')) await goto(orderPath(order!.id));
      toast.success(`Order ${order!.number} created`);
    },
  });
  const draft: Draft = $derived(form.values);

  const live = liveQuote(
    () => {
      const { email, shippingAddress, billingAddress, ...purchase } = purchaseOf(draft);
      if (purchase.lines.length === 0) return undefined;
      // What is still being typed is left out, and not refused.
      return {
        ...purchase,
        email: /.@.+\.\w\w/.test(email) ? email : null,
        shippingAddress: shippingAddress && isComplete(shippingAddress) ? shippingAddress : null,
        billingAddress: billingAddress && isComplete(billingAddress) ? billingAddress : null,
      };
    },
    async (input) => (await query(QuoteOrderDocument, { input })).quoteOrder,
  );
  const quoted = live.around(form);
  const quote = $derived(live.offers?.quote);

  const known = $derived(draft.account ?? (draft.kind === 'customer' ? draft.email : null));
  const buyers = liveSearch(
    () => (known && can('customers.view') ? known : undefined),
    async () => [
      await query(OrderBuyerDocument, { account: draft.account ?? '', customerEmail: draft.email }),
    ],
  );
  const buyer = $derived(buyers.current.hits[0]);
</script>

<PageHeader
  title="Create order"
  description="In {data.session.channel
    .name}, at the buyer's own prices. Another channel starts the form anew."
  back={can('orders.view') ? { href: '/orders', label: 'Orders' } : undefined}
>
  {#if data.session.myChannels.length > 1}
    <SelectField
      name="channel"
      label="Channel"
      hideLabel
      options={byCode(data.session.myChannels)}
      value={data.session.channel.code}
      onchange={(code) => chooseChannel(code!)}
    />
  {/if}
</PageHeader>

<Form form={quoted} action={null}>
  {#if waiting?.action}
    {@const href = webLink(waiting.action.url)}
    <Card
      title={waiting.action.step === 'age'
        ? 'The buyer must prove their age'
        : "The buyer's bank asks for a confirmation"}
      description="The stock is held meanwhile. If nothing comes of it, the order lapses and its payment is voided."
    >
      <TextField
        name="response"
        label="The buyer's response"
        hint="Leave it empty where there is none."
        bind:value={response}
      />
      <div class="row end">
        {#if href}<Button icon={ExternalLink} {href} external>Open the buyer's page</Button>{/if}
        <Button type="submit" variant="primary" icon={Check} busy={form.busy}>Continue</Button>
      </div>
    </Card>
  {/if}
  <fieldset class="split" disabled={waiting !== undefined}>
    <div class="stack">
      <Card title="Buyer">
        {#if buyers.current.error}<Banner tone="danger">{buyers.current.error}</Banner>{/if}
        <BuyerFields bind:draft={() => draft, () => {}} {buyer} />
        <div class="grid" style:--min="260px">
          <TextField
            name="poNumber"
            label="PO number"
            required={buyer?.account?.requiresPoNumber}
            bind:value={draft.poNumber}
          />
          <DateField name="dateOfBirth" label="Date of birth" bind:value={draft.dateOfBirth} />
        </div>
      </Card>
      <Card title="Items"><LinesField bind:value={draft.lines} {quote} /></Card>
      <Card
        title="Shipping"
        description={draft.account
          ? "With no address here, the goods go to the buyer's own location."
          : undefined}
      >
        <AddressField name="shippingAddress" label="Shipping address" bind:value={draft.shippingAddress} />
        <ShippingMethodField options={live.offers?.shippingOptions} bind:value={draft.shippingMethod} />
      </Card>
      <Card title="Payment">
        <PaymentFields bind:draft={() => draft, () => {}} {buyer} offers={live.offers} />
        <Checkbox name="billsElsewhere" label="Bill to another address" bind:checked={draft.billsElsewhere} />
        {#if draft.billsElsewhere}
          <AddressField
            name="billingAddress"
            label="Billing address"
            required
            bind:value={draft.billingAddress}
          />
        {/if}
      </Card>
    </div>
    <div class="summary">
      <Card title="Summary">
        <TagsField name="coupons" label="Coupons" bind:value={draft.coupons} />
        {#each quote?.optionalFees ?? [] as { code, name, amount, accepted } (code)}
          <Checkbox
            name="fees.{code}"
            label="{name} ({formatMoney(amount)})"
            bind:checked={() => draft.fees[code] ?? accepted, (on) => (draft.fees[code] = Boolean(on))}
          />
        {/each}
        {#if quote}<Totals of={quote} stale={live.isStale} />{:else}<p class="muted">
            Add items to see the total.
          </p>{/if}
        {#if live.offers?.needsApproval}
          <Banner tone="warning">
            This is above the buyer's spending limit, so the order will wait for approval.
          </Banner>
        {/if}
        <Button type="submit" variant="primary" icon={Check} busy={form.busy}>Create order</Button>
      </Card>
    </div>
  </fieldset>
</Form>

<style>
  .summary {
    position: sticky;
    top: 68px;
  }
</style>
