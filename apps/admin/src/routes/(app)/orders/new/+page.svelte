<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { OrderBuyerDocument, QuoteOrderDocument } from '$graphql';
  import { query } from '$lib/api';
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
  import LinesField from '$lib/orders/LinesField.svelte';
  import { liveQuote } from '$lib/orders/live-quote.svelte';
  import ShippingMethodField from '$lib/orders/ShippingMethodField.svelte';
  import Totals from '$lib/orders/Totals.svelte';
  import { orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { chooseChannel } from '$lib/shell/choose-channel';
  import { liveSearch } from '$lib/utils/search.svelte';
  import BuyerFields from './BuyerFields.svelte';
  import BuyerStep from './BuyerStep.svelte';
  import { StaffCheckout } from './checkout.svelte';
  import { newDraft, paymentOf, purchaseOf, quotableOf, type Draft } from './draft';
  import PaymentFields from './PaymentFields.svelte';

  let { data } = $props();

  const checkout = new StaffCheckout();

  async function place(draft: Draft): ReturnType<StaffCheckout['advance']> {
    const outcome = await checkout.advance({
      ...purchaseOf(draft),
      ...paymentOf(draft, live.offers?.paymentOptions ?? []),
      poNumber: draft.poNumber,
      dateOfBirth: draft.dateOfBirth,
      expectedTotal: live.total,
    });
    if (outcome.problems.length > 0 && !checkout.waiting) live.refresh();
    return outcome;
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
    () => quotableOf(draft),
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
  {#if checkout.waiting?.action}
    <BuyerStep action={checkout.waiting.action} busy={form.busy} bind:response={checkout.response} />
  {/if}
  <fieldset class="split" disabled={checkout.waiting !== undefined}>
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
