<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { Button, Card, DescriptionList } from '$lib/components';
  import { nameOf } from '$lib/customers/format';
  import GroupField from '$lib/customers/GroupField.svelte';
  import { formatDate, humanize, plural } from '$lib/format';
  import { byCode, Checkbox, createForm, FormDialog, NumberField, SelectField, TextField } from '$lib/forms';
  import { salesRepPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { saveAccount, type Account, type Choices } from './account';

  let { account, choices }: { account: Account; choices: Choices } = $props();

  const reps = $derived(choices.salesReps?.reps);
  const choosesRep = $derived(Boolean(reps) && can('commissions.edit'));

  const form = createForm({
    values: () => ({
      name: account.name,
      group: account.group,
      salesRep: account.salesRep,
      taxId: account.taxId ?? '',
      taxExempt: account.taxExempt,
      requiresPoNumber: account.requiresPoNumber,
      approvalReminderHours: account.approvalReminderHours,
      approvalTimeoutHours: account.approvalTimeoutHours,
    }),
    submit: ({ salesRep, taxId, ...change }) =>
      saveAccount(account, { ...change, taxId: taxId.trim() || null, ...(choosesRep && { salesRep }) }),
    success: 'Account saved',
  });
</script>

{#snippet code()}<code>{account.code}</code>{/snippet}
{#snippet rep()}<a href={salesRepPath(account.salesRep!)}>{nameOf(reps, account.salesRep)}</a>{/snippet}

<Card title="Details">
  {#snippet actions()}
    {#if can('customers.edit')}<Button small icon={Pencil} onclick={() => form.open()}>
        Edit details
      </Button>{/if}
  {/snippet}
  <DescriptionList
    items={{
      Code: code,
      Group: nameOf(choices.customerGroups, account.group),
      'Sales rep': account.salesRep && reps ? rep : account.salesRep,
      'Tax ID': account.taxId,
      Tax: account.taxExempt ? 'Exempt' : 'Charged',
      'PO number': account.requiresPoNumber ? 'Required' : 'Optional',
      Approvals: `Reminder after ${plural(account.approvalReminderHours, 'hour')}, cancelled after ${account.approvalTimeoutHours}`,
      Status: humanize(account.status),
      Risk: account.riskLevel && humanize(account.riskLevel),
      Created: formatDate(account.createdAt),
      Updated: formatDate(account.updatedAt),
    }}
  />
</Card>

<FormDialog {form} drawer title="Edit account">
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <div class="grid">
    <GroupField groups={choices.customerGroups} bind:value={form.values.group} />
    {#if choosesRep}
      <SelectField
        name="salesRep"
        label="Sales rep"
        empty="None"
        options={byCode(reps ?? [])}
        bind:value={form.values.salesRep}
      />
    {/if}
  </div>
  <TextField name="taxId" label="Tax ID" bind:value={form.values.taxId} />
  <Checkbox name="taxExempt" label="Exempt from tax" bind:checked={form.values.taxExempt} />
  <Checkbox
    name="requiresPoNumber"
    label="Every order needs a PO number"
    bind:checked={form.values.requiresPoNumber}
  />
  <hr />
  <h3>Orders that wait for approval</h3>
  <div class="grid">
    <NumberField
      name="approvalReminderHours"
      label="Remind after (hours)"
      required
      bind:value={form.values.approvalReminderHours}
    />
    <NumberField
      name="approvalTimeoutHours"
      label="Cancel after (hours)"
      required
      bind:value={form.values.approvalTimeoutHours}
    />
  </div>
</FormDialog>
