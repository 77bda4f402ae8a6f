<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Power from '@lucide/svelte/icons/power';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Scale from '@lucide/svelte/icons/scale';
  import Trash from '@lucide/svelte/icons/trash';
  import { RebuildComplianceCacheDocument, SaveComplianceRuleDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import ComplianceCheck from '$lib/compliance/ComplianceCheck.svelte';
  import FlagBadges from '$lib/compliance/FlagBadges.svelte';
  import { describeCondition, rulePath, type Condition } from '$lib/compliance/rules';
  import { Badge, Button, Card, DescriptionList, PageHeader, Progress, type MenuItem } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { formatDateTime } from '$lib/format';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { reloadWhile } from '$lib/utils/poll.svelte';
  import { deleteRule, emailsById, type Rule } from './rule';

  let { data } = $props();

  const cache = $derived(data.complianceCache);
  reloadWhile(() => !cache.current);

  const conditionsOf = (rule: Rule) =>
    rule.conditions.map((condition) => describeCondition(condition as Condition, emailsById(rule)));

  const columns: Column<Rule>[] = [
    { key: 'name', label: 'Rule', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    { key: 'conditions', label: 'When', value: conditionsOf, cell: when },
    { key: 'enforce', label: 'Enforces', cell: enforces },
    {
      key: 'status',
      label: 'Status',
      value: ({ enabled }) => (enabled ? 'enabled' : 'disabled'),
      tones: { enabled: 'success' },
    },
    { key: 'priority', label: 'Priority' },
  ];

  const toggle = ({ code, enabled }: Rule) =>
    act(() => mutate(SaveComplianceRuleDocument, { input: { code, enabled: !enabled } }), {
      success: `Rule ${enabled ? 'disabled' : 'enabled'}`,
    });

  const permission = 'compliance.edit';
  const rowActions = (rule: Rule): MenuItem[] => [
    { label: 'Edit', icon: Pencil, permission, href: rulePath(rule.code) },
    { label: rule.enabled ? 'Disable' : 'Enable', icon: Power, permission, onclick: () => toggle(rule) },
    { label: 'Delete', icon: Trash, danger: true, permission, onclick: () => deleteRule(rule) },
  ];

  const rebuild = () => act(() => mutate(RebuildComplianceCacheDocument), { success: 'Rebuild started' });
</script>

{#snippet when(rule: Rule)}
  {#each conditionsOf(rule) as text, index (index)}<div class="condition small">
      {#if index > 0}<span class="muted">and</span>{/if}
      {text}
    </div>{:else}Always{/each}
{/snippet}
{#snippet enforces({ enforce }: Rule)}<FlagBadges flags={enforce} />{/snippet}
{#snippet status()}
  <Badge tone={cache.current ? 'success' : 'info'}>{cache.current ? 'Current' : 'Rebuilding'}</Badge>
{/snippet}

<PageHeader title="Compliance" icon={Scale} description="Who may see or buy which products, and where.">
  {#if can(permission)}<Button variant="primary" icon={Plus} href="/settings/compliance/new">
      New rule
    </Button>{/if}
</PageHeader>

<DataTable
  id="compliance-rules"
  label="Rules"
  rows={data.complianceRules}
  {columns}
  {rowActions}
  filters={[{ key: 'status', label: 'Status', type: 'select', options: ['enabled', 'disabled'] }]}
  rowHref={({ code }) => rulePath(code)}
  empty="Without rules, everybody may see and buy everything."
/>

<div class="split">
  <ComplianceCheck rules={data.complianceRules} />
  <Card title="Cache">
    {#snippet actions()}
      {#if can(permission)}<Button small icon={RefreshCw} onclick={rebuild}>Rebuild</Button>{/if}
    {/snippet}
    <DescriptionList items={{ State: status, 'Last built': formatDateTime(cache.publishedAt) }} />
    {#if !cache.current}<Progress label="Products judged" done={cache.done} total={cache.total} />{/if}
    <p class="muted small">
      Lists and search read it. Product pages, carts and checkouts follow the live rules.
    </p>
  </Card>
</div>

<style>
  .condition {
    min-width: 170px;
  }
</style>
