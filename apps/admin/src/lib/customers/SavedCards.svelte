<script lang="ts">
  import CreditCard from '@lucide/svelte/icons/credit-card';
  import Star from '@lucide/svelte/icons/star';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import {
    ChargeSavedCardDocument,
    DeleteSavedCardDocument,
    RefundCardChargeDocument,
    SetDefaultCardDocument,
    type BuyerCardsQuery,
  } from '$graphql';
  import { mutate } from '$lib/api';
  import { Card, StatusBadge, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { isZero } from '$lib/format';
  import { createForm, DecimalField, FormDialog, TextField } from '$lib/forms';
  import { keyedSender } from '$lib/idempotency';
  import { deleteItem } from '$lib/row-actions';
  import { session } from '$lib/session';
  import { defaultColumn } from '$lib/settings/columns';
  import { DataTable, type Column } from '$lib/table';
  import { describeCard } from './format';

  type Saved = BuyerCardsQuery['savedCards'][number];
  let { cards }: { cards: Saved[] } = $props();

  const charges = $derived(
    cards
      .flatMap((card) =>
        (card.charges ?? []).map((one) => ({
          ...one,
          ...one.transactions.at(-1),
          amount: one.transactions[0]?.amount,
          card: describeCard(card),
        })),
      )
      .sort((one, other) => other.createdAt.localeCompare(one.createdAt)),
  );
  type Charge = (typeof charges)[number];

  const columns: Column<Saved>[] = [
    { key: 'card', label: 'Card', value: describeCard },
    { key: 'expiry', label: 'Expires' },
    {
      key: 'location',
      label: 'Location',
      value: ({ account, location }) => location ?? (account && 'All locations'),
    },
    { key: 'method', label: 'Payment method', format: 'code' },
    defaultColumn,
  ];
  const chargeColumns: Column<Charge>[] = [
    { key: 'createdAt', label: 'When', format: 'dateTime' },
    { key: 'card', label: 'Card' },
    { key: 'description', label: 'Description' },
    { key: 'actor', label: 'By', value: ({ actor }) => actor.email },
    { key: 'status', label: 'Status', cell: statusCell },
    { key: 'amount', label: 'Amount' },
    { key: 'refundable', label: 'Left to refund' },
  ];

  let send = keyedSender();
  const form = createForm({
    values: { cardId: '', name: '', amount: null as string | null, description: '' },
    submit: ({ cardId, amount, description }) =>
      send((idempotencyKey) =>
        mutate(ChargeSavedCardDocument, { cardId, idempotencyKey, amount: amount!, description }),
      ),
    success: 'Card charged',
  });

  function charge(card: Saved) {
    send = keyedSender();
    form.open({ cardId: card.id, name: describeCard(card) });
  }

  const refundForm = createForm({
    values: { chargeId: '', currency: '', amount: null as string | null },
    submit: ({ chargeId, amount }) =>
      send((idempotencyKey) => mutate(RefundCardChargeDocument, { chargeId, idempotencyKey, amount })),
    success: 'Refund granted',
  });

  const chargeActions = ({ id, refundable: { amount, currency } }: Charge): MenuItem[] => [
    {
      label: 'Refund',
      icon: Undo2,
      permission: 'payments.refund',
      hidden: isZero({ amount }),
      onclick() {
        send = keyedSender();
        refundForm.open({ chargeId: id, currency, amount });
      },
    },
  ];

  const rowActions = (card: Saved): MenuItem[] => [
    {
      label: 'Charge',
      icon: CreditCard,
      permission: 'payments.capture',
      onclick: () => charge(card),
    },
    {
      label: 'Make default',
      icon: Star,
      permission: 'customers.edit',
      hidden: card.isDefault,
      onclick: () =>
        act(() => mutate(SetDefaultCardDocument, { id: card.id }), { success: 'Default card changed' }),
    },
    deleteItem('customers.edit', {
      noun: 'card',
      name: describeCard(card),
      message: 'An order that is only authorized can still use it. A recurring order cannot.',
      work: () => mutate(DeleteSavedCardDocument, { id: card.id }),
    }),
  ];
</script>

{#snippet statusCell({ status, message }: Charge)}
  <StatusBadge {status} />
  {#if message}<p class="muted small">{message}</p>{/if}
{/snippet}

<Card title="Saved cards" description="The gateway keeps the numbers. Pawl never sees them." flush>
  <DataTable
    plain
    id="saved-cards"
    label="Saved cards"
    rows={cards}
    {columns}
    {rowActions}
    empty="Buyers save their cards in the storefront."
  />
</Card>

{#if charges.length > 0}
  <Card title="Direct charges" description="Taken by staff, apart from any order." flush>
    <DataTable
      plain
      id="card-charges"
      label="Direct charges"
      rows={charges}
      columns={chargeColumns}
      rowActions={chargeActions}
    />
  </Card>
{/if}

<FormDialog
  {form}
  title="Charge {form.values.name}"
  description="The money is taken at once. It pays no order or invoice."
  action="Charge card"
  icon={CreditCard}
>
  <DecimalField
    name="amount"
    label="Amount"
    required
    unit={session().channel.currency}
    bind:value={form.values.amount}
  />
  <TextField name="description" label="Description" bind:value={form.values.description} />
</FormDialog>

<FormDialog
  form={refundForm}
  title="Refund the charge"
  description="A part of a charge goes back only once the gateway has settled it."
  action="Refund charge"
  icon={Undo2}
>
  <DecimalField
    name="amount"
    label="Amount to refund"
    required
    unit={refundForm.values.currency}
    bind:value={refundForm.values.amount}
  />
</FormDialog>
