<!-- @component The drawer that adds, edits or only shows a shipping method. Show it with `open`. -->
<script lang="ts">
  import { SaveShippingMethodDocument, type ShippingSettingsQuery } from '$graphql';
  import { mutate } from '$lib/api';
  import {
    byCode,
    changedSettings,
    createForm,
    FormDialog,
    refuseTakenCode,
    SelectField,
    TagsField,
    TextField,
    type Config,
  } from '$lib/forms';
  import { kindNamed, kindOptions } from '$lib/settings/kinds';
  import { drawerOf, filledIn, NEW_RECORD } from '$lib/settings/records';
  import KindSettings from '$lib/settings/KindSettings.svelte';
  import RecordFields from '$lib/settings/RecordFields.svelte';
  import { NO_RULES, rulesOf, type Method } from './methods';
  import RulesFields from './RulesFields.svelte';

  /** A new method starts with `provider`. */
  let { shipping, provider }: { shipping: ShippingSettingsQuery; provider?: string } = $props();

  const storedAs = (code: string) => shipping.shippingMethods.find((method) => method.code === code);

  const form = createForm({
    values: () => ({
      ...NEW_RECORD,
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
        eligibility: rulesOf(method),
      },
    );

  /** The API keeps the stored settings that the new calculator has too, so the form shows those. */
  function startSettingsAfresh() {
    form.values.config = { ...(edited?.config.values as Config | undefined) };
  }
</script>

<FormDialog {form} {...drawerOf('shipping method', form.editing)} wide>
  <RecordFields {form} />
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
  <RulesFields bind:rules={form.values.eligibility} />
</FormDialog>
