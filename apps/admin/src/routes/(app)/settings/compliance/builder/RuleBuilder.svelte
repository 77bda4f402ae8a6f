<!-- @component The page that edits a rule, or without one creates it. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { goto } from '$app/navigation';
  import { SaveComplianceRuleDocument, type RuleBuilderQuery } from '$graphql';
  import { mutate } from '$lib/api';
  import { codeOf } from '$lib/catalog/slug';
  import { FLAGS, PLACEMENTS, type Condition } from '$lib/compliance/rules';
  import { Banner, Button, Card, PageHeader } from '$lib/components';
  import { humanize } from '$lib/format';
  import {
    Checkbox,
    CheckboxGroup,
    createForm,
    Form,
    NumberField,
    refuseTakenCode,
    TextArea,
    TextField,
  } from '$lib/forms';
  import { can } from '$lib/session';
  import { deleteRule, emailsById, RULES_PATH, type Rule } from '../rule';
  import AddCondition from './AddCondition.svelte';
  import ConditionFields from './ConditionFields.svelte';
  import Preview from './Preview.svelte';

  let { rule, choices }: { rule?: Rule; choices: RuleBuilderQuery } = $props();

  const readonly = $derived(!can('compliance.edit'));

  const form = createForm({
    values: () => ({
      code: rule?.code ?? '',
      name: rule?.name ?? '',
      enabled: rule?.enabled ?? true,
      priority: rule?.priority ?? 100,
      conditions: (rule?.conditions ?? []) as Condition[],
      enforce: rule?.enforce ?? [],
      messages: {
        ...Object.fromEntries(PLACEMENTS.map((placement) => [placement, ''])),
        ...(rule?.messages as Record<string, string>),
      },
    }),
    async submit(values) {
      const code = values.code.trim() || codeOf(values.name);
      const taken = !rule && refuseTakenCode(choices.complianceRules, code, 'rule');
      if (taken) return taken;
      const messages = Object.fromEntries(
        Object.entries(values.messages).map(([placement, text]) => [placement, text.trim() || null]),
      );
      return mutate(SaveComplianceRuleDocument, { input: { ...values, code, messages } });
    },
    onSuccess: () => goto(RULES_PATH),
    success: 'Rule saved',
  });
</script>

<PageHeader title={rule?.name ?? 'New rule'} back={{ href: RULES_PATH, label: 'Compliance' }}>
  {#if rule && !readonly}<Button icon={Trash} onclick={() => deleteRule(rule)}>Delete</Button>{/if}
</PageHeader>

<div class="split">
  <Form {form} {readonly} action="Save rule">
    <Card title="Rule">
      <TextField name="name" label="Name" required bind:value={form.values.name} />
      <div class="grid">
        <TextField
          name="code"
          label="Code"
          placeholder={codeOf(form.values.name)}
          readonly={Boolean(rule)}
          bind:value={form.values.code}
        />
        <NumberField name="priority" label="Priority" required min={0} bind:value={form.values.priority} />
      </div>
      <Checkbox name="enabled" label="Enabled" bind:checked={form.values.enabled} />
    </Card>

    <Card title="When" description="All of the conditions must hold.">
      {#each form.values.conditions as condition, index (condition)}
        {#if index > 0}<p class="and muted small strong center">AND</p>{/if}
        <ConditionFields
          bind:condition={form.values.conditions[index]!}
          {index}
          {choices}
          emails={emailsById(rule)}
          onremove={() => form.values.conditions.splice(index, 1)}
        />
      {:else}
        <Banner tone="warning">With no condition, the rule applies to every product and every buyer.</Banner>
      {/each}
      <div>
        <AddCondition
          kinds={choices.complianceConditionTypes}
          onadd={(condition) => form.values.conditions.push(condition)}
        />
      </div>
    </Card>

    <Card title="Enforce" description="The limits of all matching rules add up.">
      <CheckboxGroup
        name="enforce"
        label="Enforce"
        hideLabel
        options={FLAGS}
        bind:value={form.values.enforce}
      />
      {#if form.values.enforce.includes('warn_only') && form.values.enforce.length > 1}
        <Banner>While the rule only warns, its other limits do nothing.</Banner>
      {/if}
    </Card>

    <Card title="Messages" description="Plain text, which the storefront shows in these places.">
      <div class="grid" style:--min="260px">
        {#each PLACEMENTS as placement (placement)}
          <TextArea
            name="messages.{placement}"
            label={humanize(placement)}
            rows={2}
            bind:value={form.values.messages[placement]}
          />
        {/each}
      </div>
    </Card>
  </Form>
  <div class="side"><Preview conditions={form.values.conditions} /></div>
</div>

<style>
  .and {
    margin: -8px 0;
  }
  .side {
    position: sticky;
    top: 72px;
  }
</style>
