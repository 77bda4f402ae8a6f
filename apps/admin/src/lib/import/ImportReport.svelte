<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { page } from '$app/state';
  import {
    Banner,
    Button,
    Card,
    Figures,
    PageHeader,
    Progress,
    StatusBadge,
    Tabs,
    WorkflowLink,
  } from '$lib/components';
  import { act } from '$lib/feedback.svelte';
  import { formatDateTime, formatNumber, humanize, plural } from '$lib/format';
  import { DataTable, type Column } from '$lib/table';
  import { reloadWhile } from '$lib/utils/poll.svelte';
  import { inputOfDryRun, startImport, type Report } from './jobs';
  import { KINDS } from './kinds';

  let { report }: { report: Report } = $props();

  const { kind, job, list } = $derived(report);
  const { title, path, permission, noun, count } = $derived(KINDS[kind]);
  const checked = $derived(
    job.status === 'DONE' && job.products + job[count] > 0 ? inputOfDryRun(job.id) : null,
  );
  const showsWarnings = $derived(page.url.searchParams.get('warnings') === 'true');
  const figures = $derived({
    Rows: job.rows,
    ...(kind === 'products' && { Products: job.products }),
    [humanize(`${noun}s`)]: job[count],
    [`New ${noun}s`]: job.created,
    Refused: job.refusals.total,
  });
  reloadWhile(() => job.status === 'RUNNING');

  const columns: Column<(typeof list.rows)[number]>[] = [
    {
      key: 'row',
      label: 'Row',
      visibility: 'standard',
      sortable: false,
      value: ({ row }) => `${row ?? 'File'}`,
    },
    { key: 'message', label: 'Why', visibility: 'standard', sortable: false },
  ];
</script>

<PageHeader
  title={job.dryRun ? 'Dry run' : 'Import report'}
  description="{formatDateTime(job.createdAt)}{job.format ? ` · ${job.format} format` : ''}"
  back={{ href: path, label: title }}
>
  {#snippet badges()}<StatusBadge status={job.status} />{/snippet}
  <WorkflowLink url={job.workflowUrl} />
  {#if checked}
    <Button
      variant="primary"
      icon={FileUp}
      onclick={() => act(() => startImport(kind, { ...checked, dryRun: false }))}
    >
      Import this file
    </Button>
  {/if}
</PageHeader>

{#if job.status === 'FAILED'}
  <Banner tone="danger" title="The import stopped">
    {#each job.problems as { message }, index (index)}<p>{message}</p>{/each}
  </Banner>
{:else if job.status === 'DONE'}
  <Banner
    tone={job.refusals.total > 0 ? 'warning' : 'success'}
    title="{plural(job[count], noun)} {job.dryRun ? 'would be saved' : 'saved'}, {plural(
      job.refusals.total,
      'row',
    )} refused"
  >
    {#if job.dryRun}<p>Nothing has been changed.</p>{/if}
    {#if job.refusals.total > 0}<p>Mend the refused rows, and import the file again.</p>{/if}
  </Banner>
{/if}

{#if job.status === 'RUNNING' || job.rows !== null}
  <Card>
    {#if job.status === 'RUNNING'}
      <Progress
        label={job.rows === null ? 'Reading the file' : 'Rows done'}
        done={job.rowsDone}
        total={job.rows}
      />
    {/if}
    <Figures
      items={Object.fromEntries(
        Object.entries(figures).map(([label, figure]) => [label, formatNumber(figure)]),
      )}
    />
  </Card>
{/if}

{#if job.refusals.total + job.warnings.total > 0}
  <Tabs
    label="Notes"
    tabs={[
      { href: '?warnings=false', label: 'Refused rows', count: job.refusals.total },
      { href: '?warnings=true', label: 'Warnings', count: job.warnings.total },
    ]}
  />
  <DataTable
    id="import-report"
    label={showsWarnings ? 'Warnings' : 'Refused rows'}
    {list}
    {columns}
    exportPermission={permission}
  />
{/if}
