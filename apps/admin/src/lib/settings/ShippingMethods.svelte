<!-- @component The table of shipping methods, and their form. -->
<script lang="ts">
  import {
    DeleteShippingMethodDocument,
    SaveShippingMethodDocument,
    type ShippingSettingsQuery,
  } from '$graphql';
  import { mutate } from '$lib/api';
  import type { MenuItem } from '$lib/components';
  import { formatMoney, type AmountSetting } from '$lib/format';
  import {
    byCode,
    changedSettings,
    COUNTRIES,
    createForm,
    FieldGroup,
    FormDialog,
    NumberField,
    SelectField,
    TagsField,
    TextField,
    type Config,
  } from '$lib/forms';
  import { session } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import KindSettings from './KindSettings.svelte';
  import RecordFields from './RecordFields.svelte';
  import {
    channelsColumn,
    deleteItem,
    drawerOf,
    editItem,
    filledIn,
    kindNamed,
    kindOptions,
    kindTitle,
    refuseTakenCode,
    statusColumn,
    switchItem,
  } from './records';

  /** With `provider`, only its methods, as a plain table. */
  let { shipping, provider }: { shipping: ShippingSettingsQuery; provider?: string } = $props();
  type Method = ShippingSettingsQuery['shippingMethods'][number];

  const NO_RULES = {
    countries: [] as string[],
    states: [] as string[],
    excludeStates: [] as string[],
    postalCodes: [] as string[],
    minWeightGrams: null as number | null,
    maxWeightGrams: null as number | null,
  };

  const storedAs = (code: string) => shipping.shippingMethods.find((method) => method.code === code);

  /** In this channel's currency, for the core's calculators. */
  function priceOf({ provider, calculator, config }: Method): string | undefined {
    const { currency } = session().channel;
    function money(key: string) {
      const setting = (config.values as Record<string, AmountSetting | number>)[key];
      const amount = typeof setting === 'object' ? setting[currency] : setting?.toString();
      return amount && formatMoney({ amount, currency });
    }
    const [amount, threshold, base, perKg] = ['amount', 'threshold', 'base', 'per_kg'].map(money);
    if (provider) return undefined;
    if (calculator === 'by_weight') return perKg && `${base ? `${base} + ` : ''}${perKg} a kg`;
    if (calculator === 'free_above' && amount && threshold) return `${amount}, free from ${threshold}`;
    return amount;
  }

  const columns: Column<Method>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    {
      key: 'rates',
      label: 'Rates',
      value: (method) =>
        shipping.shippingProviders.find(({ code }) => code === method.provider)?.name ??
        kindTitle(shipping.shippingCalculators, method.calculator),
    },
    { key: 'price', label: 'Price', value: priceOf, sortable: false },
    {
      key: 'countries',
      label: 'Countries',
      value: ({ eligibility }) => filledRules(eligibility).countries.join(', ') || 'All',
    },
    { key: 'taxCategory', label: 'Tax category', visibility: 'optional' },
    channelsColumn,
    statusColumn<Method>((method) =>
      kindNamed(
        method.provider ? shipping.shippingCarriers : shipping.shippingCalculators,
        method.calculator,
      ),
    ),
  ];
  const filledRules = (eligibility: unknown) => ({ ...NO_RULES, ...(eligibility as object) });

  const form = createForm({
    values: () => ({
      code: '',
      name: '',
      enabled: true,
      channels: [] as string[],
      provider: provider ?? null,
      calculator: 'flat_rate',
      config: {} as Config,
      taxCategory: '',
      eligibility: NO_RULES,
    }),
    submit: async ({ calculator, config, taxCategory, eligibility, ...method }, isNew) =>
      (isNew && refuseTakenCode(shipping.shippingMethods, method.code, 'shipping method')) ||
      mutate(SaveShippingMethodDocument, {
        input: {
          ...method,
          calculator: method.provider ? null : calculator,
          config: changedSettings(storedAs(method.code)?.config.values, config),
          taxCategory: taxCategory || null,
          eligibility: filledIn(eligibility),
        },
      }),
    success: 'Shipping method saved',
  });
  const edited = $derived(form.editing ? storedAs(form.values.code) : undefined);

  export const open = (method?: Method) =>
    form.open(
      method && {
        ...method,
        calculator: method.provider ? null : method.calculator,
        config: method.config.values as Config,
        eligibility: filledRules(method.eligibility),
      },
    );

  /** The API keeps the stored settings that the new calculator has too, so the form shows those. */
  function startSettingsAfresh() {
    form.values.config = { ...(edited?.config.values as Config | undefined) };
  }

  const rowActions = (method: Method): MenuItem[] => [
    editItem(() => open(method)),
    switchItem(method.enabled, () =>
      mutate(SaveShippingMethodDocument, { input: { code: method.code, enabled: !method.enabled } }),
    ),
    deleteItem(
      method.name,
      'Orders keep their shipping. Carts, edits and recurring orders that name it need another method.',
      () => mutate(DeleteShippingMethodDocument, { code: method.code }),
    ),
  ];
</script>

<DataTable
  id={provider ? 'provider-methods' : 'shipping-methods'}
  label="Shipping methods"
  plain={Boolean(provider)}
  rows={shipping.shippingMethods.filter((method) => !provider || method.provider === provider)}
  {columns}
  {rowActions}
  onRowClick={open}
  empty={provider && "Buyers see this provider's rates through a method."}
/>

<FormDialog {form} {...drawerOf('shipping method', form.editing)} wide>
  <RecordFields
    editing={form.editing}
    bind:name={form.values.name}
    bind:code={form.values.code}
    bind:channels={form.values.channels}
    bind:enabled={form.values.enabled}
  />
  <hr />
  <div class="grid">
    <SelectField
      name="provider"
      label="Provider"
      empty="None: Pawl works out the price"
      options={byCode(shipping.shippingProviders)}
      bind:value={form.values.provider}
      onchange={startSettingsAfresh}
    />
    {#if !form.values.provider}
      <SelectField
        name="calculator"
        label="Calculator"
        required
        options={kindOptions(shipping.shippingCalculators)}
        bind:value={form.values.calculator}
        onchange={startSettingsAfresh}
      />
    {/if}
    <TextField name="taxCategory" label="Tax category" bind:value={form.values.taxCategory} />
  </div>
  {#if form.values.provider}
    <TagsField
      name="config.services"
      label="Services"
      hint="Such as usps_priority. With none, all of the provider's are offered."
      bind:value={
        () => form.values.config.services as string[] | null,
        (services) => (form.values.config.services = services?.length ? services : null)
      }
    />
  {:else}
    <KindSettings
      kind={kindNamed(shipping.shippingCalculators, form.values.calculator)}
      secretsSet={edited?.config.secretsSet}
      bind:value={form.values.config}
    />
  {/if}
  <FieldGroup name="eligibility" label="Offer it only where" boxed>
    <div class="grid" style:--min="260px">
      <TagsField
        name="eligibility.countries"
        label="The country is"
        options={COUNTRIES}
        bind:value={form.values.eligibility.countries}
      />
      <TagsField
        name="eligibility.postalCodes"
        label="The postal code starts with"
        bind:value={form.values.eligibility.postalCodes}
      />
      <TagsField
        name="eligibility.states"
        label="The state is"
        placeholder="Such as US-TX"
        bind:value={form.values.eligibility.states}
      />
      <TagsField
        name="eligibility.excludeStates"
        label="The state is not"
        placeholder="Such as US-HI"
        bind:value={form.values.eligibility.excludeStates}
      />
      <NumberField
        name="eligibility.minWeightGrams"
        label="The goods weigh at least (g)"
        min={0}
        bind:value={form.values.eligibility.minWeightGrams}
      />
      <NumberField
        name="eligibility.maxWeightGrams"
        label="The goods weigh at most (g)"
        min={0}
        bind:value={form.values.eligibility.maxWeightGrams}
      />
    </div>
  </FieldGroup>
</FormDialog>
