<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { goto } from '$app/navigation';
  import { ImportTaxRatesDocument, type ImportInput } from '$graphql';
  import { mutate, upload } from '$lib/api';
  import { Banner, Button, Card, FileButton, PageHeader } from '$lib/components';
  import Progress from '$lib/components/Progress.svelte';
  import { act } from '$lib/feedback.svelte';
  import { plural } from '$lib/format';
  import { createForm, FieldGroup, Form, refuse, SelectField, TextField } from '$lib/forms';
  import { can } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { reloadWhile } from '$lib/utils/poll.svelte';

  let { data } = $props();
  const { job } = $derived(data);
  reloadWhile(() => job?.status === 'RUNNING');

  const MARKS = [
    { value: 'point', label: 'Point: 8.25' },
    { value: 'comma', label: 'Comma: 8,25' },
  ];

  let file = $state<{ name: string; key: string }>();
  let checked = $state.raw<{ jobId: string; input: ImportInput }>();

  async function start(input: ImportInput) {
    const result = await mutate(ImportTaxRatesDocument, { input });
    if (!result.job) return result;
    checked = input.dryRun ? { jobId: result.job.id, input } : undefined;
    await goto(`?job=${result.job.id}`, { keepFocus: true });
    return result;
  }

  const form = createForm({
    values: { encoding: '', decimalMark: null as string | null },
    submit: async ({ encoding, decimalMark }) =>
      file
        ? start({ file: file.key, dryRun: true, decimalMark, encoding: encoding.trim() || null })
        : refuse('file', 'Choose a file.'),
  });

  const notes = $derived([
    ...(job?.refusals.notes ?? []).map((note) => ({ ...note, kind: 'refused' })),
    ...(job?.warnings.notes ?? []).map((note) => ({ ...note, kind: 'warning' })),
  ]);
  const columns: Column<(typeof notes)[number]>[] = [
    { key: 'row', label: 'Row', visibility: 'standard', value: ({ row }) => `${row ?? 'File'}` },
    { key: 'kind', label: 'Kind', tones: { refused: 'danger', warning: 'warning' } },
    { key: 'message', label: 'Why', visibility: 'standard' },
  ];
</script>

<PageHeader
  title="Import tax rates"
  icon={FileUp}
  description="Add and update rates from a CSV file."
  back={{ href: '/settings/tax-rates', label: 'Tax rates' }}
>
  {#if can('import_export.export')}<Button icon={Download} href="/api/exports/tax-rates.csv" download>
      Export all rates
    </Button>{/if}
</PageHeader>

{#if can('settings.edit')}
  <Card
    title="The file"
    description="An export of Pawl or WooCommerce, or a table of ZIP codes. It is checked first, and nothing changes until you import it."
  >
    <Form {form} action="Check the file" icon={FlaskConical}>
      <div class="grid">
        <FieldGroup name="file" label="File">
          <div class="row">
            <FileButton
              accept=".csv,.tsv,.txt"
              onfile={async (chosen) => (file = { name: chosen.name, ...(await upload('imports', chosen)) })}
            >
              Choose
            </FileButton>
            <span class="grow truncate muted">{file?.name ?? 'None yet'}</span>
          </div>
        </FieldGroup>
        <SelectField
          name="decimalMark"
          label="Decimal mark"
          empty="Detect"
          options={MARKS}
          bind:value={form.values.decimalMark}
        />
        <TextField name="encoding" label="Encoding" placeholder="Detect" bind:value={form.values.encoding} />
      </div>
    </Form>
  </Card>
{/if}

{#if job?.status === 'RUNNING'}
  <Card>
    <Progress
      label={job.rows === null ? 'Reading the file' : 'Rows done'}
      done={job.rowsDone}
      total={job.rows}
    />
  </Card>
{:else if job?.status === 'FAILED'}
  <Banner tone="danger" title="The import stopped">
    {#each job.problems as { message }, index (index)}<p>{message}</p>{/each}
  </Banner>
{:else if job}
  <Banner
    tone={job.refusals.total > 0 ? 'warning' : 'success'}
    title="{plural(job.taxRates, 'rate')} {job.dryRun ? 'would be saved' : 'saved'}, {plural(
      job.refusals.total,
      'row',
    )} refused"
  >
    <p>New among them: {job.created}. Read as the {job.format} format.</p>
    {#if notes.length < job.refusals.total + job.warnings.total}<p>
        Only the first 1,000 refusals and warnings are listed.
      </p>{/if}
    {#snippet actions()}
      {#if checked?.jobId === job.id && job.taxRates > 0}
        <Button
          variant="primary"
          icon={FileUp}
          onclick={() => act(() => start({ ...checked!.input, dryRun: false }))}
        >
          Import this file
        </Button>
      {/if}
    {/snippet}
  </Banner>
{/if}

{#if notes.length > 0}<DataTable
    id="tax-import-notes"
    label="Notes"
    rows={notes}
    {columns}
    exportPermission="settings.edit"
  />{/if}
