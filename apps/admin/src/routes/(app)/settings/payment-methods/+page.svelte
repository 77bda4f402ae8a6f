<script lang="ts">
  import CreditCard from '@lucide/svelte/icons/credit-card';
  import PlugZap from '@lucide/svelte/icons/plug-zap';
  import Plus from '@lucide/svelte/icons/plus';
  import Scale from '@lucide/svelte/icons/scale';
  import { ReconcileNowDocument, SavePaymentMethodDocument, TestPaymentConnectionDocument } from '$graphql';
  import { messageOf, mutate } from '$lib/api';
  import { Banner, Button, PageHeader, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { plural, type AmountSetting } from '$lib/format';
  import {
    AmountField,
    changedSettings,
    Checkbox,
    COUNTRIES,
    createForm,
    FieldGroup,
    FormDialog,
    refuseTakenCode,
    SelectField,
    TagsField,
    type Config,
  } from '$lib/forms';
  import { editItem, switchItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { channelsColumn, statusColumn } from '$lib/settings/columns';
  import { kindNamed, kindOptions, kindTitle } from '$lib/settings/kinds';
  import KindSettings from '$lib/settings/KindSettings.svelte';
  import RecordFields from '$lib/settings/RecordFields.svelte';
  import { drawerOf, filledIn, NEW_RECORD } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';
  import type { Tone } from '$lib/types';

  let { data } = $props();
  type Method = (typeof data.paymentMethods)[number];

  const NO_RULES = {
    countries: [] as string[],
    minTotal: null as AmountSetting | null,
    maxTotal: null as AmountSetting | null,
    signedInOnly: false,
  };

  const gatewayOf = ({ gateway }: { gateway: string | null }) => kindNamed(data.paymentGateways, gateway);
  const storedAs = (code: string) => data.paymentMethods.find((method) => method.code === code);

  function settingOf(method: Method, key: string) {
    const schema = gatewayOf(method)?.configSchema as { properties?: Record<string, Config> } | undefined;
    return (method.config.values as Config)[key] ?? schema?.properties?.[key]?.default;
  }

  const columns: Column<Method>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    { key: 'gateway', label: 'Gateway', value: ({ gateway }) => kindTitle(data.paymentGateways, gateway) },
    {
      key: 'environment',
      label: 'Environment',
      value: (method) => ({ true: 'sandbox', false: 'production' })[String(settingOf(method, 'sandbox'))],
      tones: { sandbox: 'warning', production: 'info' },
    },
    {
      key: 'capture',
      label: 'At checkout',
      value: (method) =>
        ({ authorize: 'Authorize only', capture: 'Authorize and capture' })[
          String(settingOf(method, 'capture_mode'))
        ],
    },
    channelsColumn,
    statusColumn<Method>(gatewayOf),
  ];

  const form = createForm({
    values: {
      ...NEW_RECORD,
      gateway: null as string | null,
      config: {} as Config,
      eligibility: NO_RULES,
    },
    submit: async ({ config, eligibility, ...method }, isNew) =>
      (isNew && refuseTakenCode(data.paymentMethods, method.code, 'payment method')) ||
      mutate(SavePaymentMethodDocument, {
        input: {
          ...method,
          config: changedSettings(storedAs(method.code)?.config.values, config),
          eligibility: filledIn(eligibility),
        },
      }),
    success: 'Payment method saved',
  });
  const edited = $derived(form.editing ? storedAs(form.values.code) : undefined);

  let outcome = $state<{ tone: Tone; title: string; text: string }>();

  function open(method?: Method) {
    outcome = undefined;
    form.open(
      method && {
        ...method,
        config: method.config.values as Config,
        eligibility: { ...NO_RULES, ...(method.eligibility as object) },
      },
    );
  }

  async function test({ code, name }: Method) {
    outcome = { tone: 'neutral', title: `Testing ${name}…`, text: '' };
    const { ok, message } = await mutate(TestPaymentConnectionDocument, { method: code }).catch(
      (failure) => ({ ok: false, message: messageOf(failure) }),
    );
    outcome = {
      tone: ok ? 'success' : 'danger',
      title: `${name} ${ok ? 'works' : 'does not work'} with its saved settings`,
      text: message,
    };
  }

  async function reconcile() {
    const result = await act(() => mutate(ReconcileNowDocument));
    if (!result) return;
    const { checked, voided, differences } = result;
    outcome = {
      tone: differences ? 'warning' : 'success',
      title: differences
        ? `${plural(differences, 'difference')} found, and listed on the dashboard`
        : 'The gateways agree with Pawl',
      text: `${plural(checked ?? 0, 'payment')} checked, and ${plural(voided ?? 0, 'stray hold')} voided.`,
    };
  }

  const rowActions = (method: Method): MenuItem[] => [
    editItem('settings.edit', () => open(method)),
    { label: 'Test Connection', icon: PlugZap, permission: 'settings.edit', onclick: () => test(method) },
    switchItem('settings.edit', method.enabled, () =>
      mutate(SavePaymentMethodDocument, { input: { code: method.code, enabled: !method.enabled } }),
    ),
  ];
</script>

{#snippet lastOutcome()}
  {#if outcome}<Banner tone={outcome.tone} title={outcome.title}>{outcome.text}</Banner>{/if}
{/snippet}

<PageHeader title="Payment methods" icon={CreditCard} description="How buyers can pay.">
  {#if can('attention.manage')}<Button icon={Scale} onclick={reconcile}>Reconcile now</Button>{/if}
  {#if can('settings.edit')}<Button variant="primary" icon={Plus} onclick={() => open()}>
      Add method
    </Button>{/if}
</PageHeader>

{#if !form.isOpen}{@render lastOutcome()}{/if}

<DataTable
  id="payment-methods"
  label="Payment methods"
  rows={data.paymentMethods}
  {columns}
  {rowActions}
  onRowClick={open}
  empty="Buyers cannot pay until there is one."
/>

<FormDialog {form} {...drawerOf('payment method', form.editing)} wide>
  <RecordFields {form} />
  <hr />
  <SelectField
    name="gateway"
    label="Gateway"
    required
    disabled={form.editing}
    options={kindOptions(data.paymentGateways)}
    bind:value={form.values.gateway}
    onchange={() => (form.values.config = {})}
  />
  <KindSettings
    kind={gatewayOf(form.values)}
    secretsSet={edited?.config.secretsSet}
    bind:value={form.values.config}
  />
  {#if edited && can('settings.edit')}
    <div><Button icon={PlugZap} onclick={() => test(edited)}>Test Connection</Button></div>
    {@render lastOutcome()}
  {/if}
  <FieldGroup name="eligibility" label="Offer it only where" boxed>
    <TagsField
      name="eligibility.countries"
      label="The billing country is"
      options={COUNTRIES}
      bind:value={form.values.eligibility.countries}
    />
    <div class="grid">
      <AmountField
        name="eligibility.minTotal"
        label="The total is at least"
        bind:value={form.values.eligibility.minTotal}
      />
      <AmountField
        name="eligibility.maxTotal"
        label="The total is at most"
        bind:value={form.values.eligibility.maxTotal}
      />
    </div>
    <Checkbox
      name="eligibility.signedInOnly"
      label="The buyer is signed in"
      bind:checked={form.values.eligibility.signedInOnly}
    />
  </FieldGroup>
</FormDialog>
