<!-- @component The drawer that adds, edits or only shows a promotion. Show it with `open`. -->
<script lang="ts">
  import { PromotionByCodeDocument, SavePromotionDocument, type PromotionsQuery } from '$graphql';
  import { mutate, query } from '$lib/api';
  import ChannelsField from '$lib/catalog/ChannelsField.svelte';
  import SelectionFields from '$lib/catalog/SelectionFields.svelte';
  import { codeOf } from '$lib/catalog/slug';
  import {
    AmountField,
    byCode,
    Checkbox,
    createForm,
    DateField,
    DecimalField,
    FieldGroup,
    FormDialog,
    NumberField,
    refuse,
    SelectField,
    TagsField,
    TextField,
  } from '$lib/forms';
  import { can } from '$lib/session';
  import { inputOf, valuesOf, type Promotion } from './promotion';

  let { choices }: { choices: PromotionsQuery | undefined } = $props();

  const DISCOUNTS = [
    { value: 'percentOff', label: 'A percentage off' },
    { value: 'amountOff', label: 'An amount off' },
    { value: 'buyXGetY', label: 'Buy some, get some' },
  ];

  let edited = $state.raw<Promotion>();

  const form = createForm({
    values: () => valuesOf(edited),
    async submit(values) {
      const code = values.code.trim() || codeOf(values.name);
      if (!values.discount && !values.freeShipping)
        return refuse('discount', 'Choose a discount, or free shipping.');
      if (
        values.discount === 'buyXGetY' &&
        values.givesOthers &&
        Object.values(values.given).flat().length === 0
      )
        return refuse('buyXGetY.of', 'Name the goods that are given.');
      // A save matches by code, so it would overwrite the promotion that has it.
      if (!edited && (await query(PromotionByCodeDocument, { code })).promotion)
        return refuse('code', 'Another promotion has this code.');
      return mutate(SavePromotionDocument, { input: inputOf({ ...values, code }) });
    },
    success: 'Promotion saved',
  });

  export function open(promotion?: Promotion) {
    edited = promotion;
    form.open();
  }
</script>

<FormDialog {form} drawer wide title={edited?.name ?? 'New promotion'} readonly={!can('pricing.edit')}>
  <div class="grid">
    <TextField name="name" label="Name" required bind:value={form.values.name} />
    <TextField
      name="code"
      label="Code"
      placeholder={codeOf(form.values.name)}
      readonly={Boolean(edited)}
      bind:value={form.values.code}
    />
    <TextField name="coupon" label="Coupon" placeholder="None: automatic" bind:value={form.values.coupon} />
  </div>
  <Checkbox name="enabled" label="Enabled" bind:checked={form.values.enabled} />

  <FieldGroup name="offer" label="What it gives" boxed>
    <div class="grid" style:--min="260px">
      <SelectField
        name="discount"
        label="Discount"
        empty="None"
        options={DISCOUNTS}
        bind:value={form.values.discount}
      />
      {#if form.values.discount === 'percentOff'}
        <DecimalField
          name="percentOff"
          label="Percentage"
          unit="%"
          required
          bind:value={form.values.percentOff}
        />
      {:else if form.values.discount === 'amountOff'}
        <AmountField name="amountOff" label="Amount" required bind:value={form.values.amountOff} />
      {/if}
    </div>
    {#if form.values.discount === 'buyXGetY'}
      <div class="grid">
        <NumberField name="buyXGetY.buy" label="Buy" required min={1} bind:value={form.values.deal.buy} />
        <NumberField name="buyXGetY.get" label="Get" required min={1} bind:value={form.values.deal.get} />
        <DecimalField
          name="buyXGetY.percentOff"
          label="Off those"
          unit="%"
          required
          bind:value={form.values.deal.percentOff}
        />
      </div>
      <Checkbox
        name="buyXGetY.of"
        label="Give other goods than those bought"
        bind:checked={form.values.givesOthers}
      />
      {#if form.values.givesOthers}
        <SelectionFields {choices} prefix="buyXGetY.of." bind:value={form.values.given} />
      {/if}
    {/if}
    <Checkbox name="freeShipping" label="Free shipping" bind:checked={form.values.freeShipping} />
  </FieldGroup>

  <FieldGroup
    name="goods"
    label="For which goods"
    hint="Whatever any of these names. With none, all goods."
    boxed
  >
    <SelectionFields {choices} bind:value={form.values.goods} />
    <div class="grid" style:--min="260px">
      <NumberField name="minQuantity" label="Least quantity" min={1} bind:value={form.values.minQuantity} />
      <AmountField name="minSubtotal" label="Least subtotal" bind:value={form.values.minSubtotal} />
    </div>
  </FieldGroup>

  <FieldGroup name="audience" label="For whom, and when" boxed>
    <ChannelsField bind:value={form.values.channels} />
    <TagsField
      name="groups"
      label="Customer groups"
      hint="With none, it is for everybody."
      options={choices?.customerGroups && byCode(choices.customerGroups)}
      bind:value={form.values.groups}
    />
    <div class="grid" style:--min="260px">
      <DateField name="startsAt" label="Starts" time bind:value={form.values.startsAt} />
      <DateField name="endsAt" label="Ends" time bind:value={form.values.endsAt} />
      <NumberField
        name="usageLimit"
        label="Uses in all"
        min={0}
        placeholder="No limit"
        bind:value={form.values.usageLimit}
      />
      <NumberField
        name="perCustomerLimit"
        label="Uses for each customer"
        min={0}
        placeholder="No limit"
        bind:value={form.values.perCustomerLimit}
      />
    </div>
  </FieldGroup>

  <FieldGroup name="stacking" label="With other promotions" boxed>
    <NumberField name="priority" label="Priority" required min={0} bind:value={form.values.priority} />
    <Checkbox name="exclusive" label="Combines with no other" bind:checked={form.values.exclusive} />
  </FieldGroup>
</FormDialog>
