<!-- @component The form that starts an import, and the recent ones. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import type { ImportJobsQuery } from '$graphql';
  import { messageOf, upload } from '$lib/api';
  import { Card } from '$lib/components';
  import { humanize } from '$lib/format';
  import { Checkbox, createForm, Field, Form, refuse, SelectField, TextField } from '$lib/forms';
  import { currencyOptions, session } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { startImport } from './jobs';
  import { KINDS, reportPath, type Kind } from './kinds';

  type Job = ImportJobsQuery['importJobs'][number];
  /** `formats` tells which files it reads. */
  let { kind, jobs, formats }: { kind: Kind; jobs: Job[]; formats: string } = $props();

  let files = $state<FileList>();

  const form = createForm({
    values: () => ({
      dryRun: true,
      currency: session().channel.currency,
      encoding: '',
      decimalMark: null as string | null,
      dateOrder: null as string | null,
    }),
    async submit({ encoding, ...options }) {
      const sent = await upload('imports', files![0]!).catch((failure) => refuse('file', messageOf(failure)));
      return 'key' in sent
        ? startImport(kind, { ...options, file: sent.key, encoding: encoding.trim() || null })
        : sent;
    },
  });

  const columns: Column<Job>[] = $derived([
    { key: 'createdAt', label: 'Started', format: 'dateTime' },
    { key: 'mode', label: 'Mode', value: ({ dryRun }) => (dryRun ? 'Dry run' : 'Import') },
    { key: 'status', label: 'Status', tones: { RUNNING: 'info', DONE: 'success', FAILED: 'danger' } },
    { key: 'format', label: 'Format' },
    { key: 'rows', label: 'Rows' },
    { key: KINDS[kind].count, label: humanize(`${KINDS[kind].noun}s`) },
    { key: 'refused', label: 'Refused', value: ({ refusals }) => refusals.total },
  ]);
</script>

<Card title="Import a file" description={formats}>
  <Form
    {form}
    action={form.values.dryRun ? 'Check the file' : 'Import'}
    icon={form.values.dryRun ? FlaskConical : FileUp}
  >
    <Field name="file" label="File" required>
      {#snippet children(control)}<input
          type="file"
          accept=".csv,.tsv,.txt"
          {...control}
          bind:files
        />{/snippet}
    </Field>
    <div class="grid">
      {#if kind === 'products'}<SelectField
          name="currency"
          label="Currency"
          options={currencyOptions()}
          bind:value={form.values.currency}
        />{/if}
      <SelectField
        name="decimalMark"
        label="Decimal mark"
        empty="Detect"
        options={[
          { value: 'point', label: 'Point: 1,234.50' },
          { value: 'comma', label: 'Comma: 1.234,50' },
        ]}
        bind:value={form.values.decimalMark}
      />
      {#if kind === 'products'}<SelectField
          name="dateOrder"
          label="Date order"
          empty="Detect"
          options={[
            { value: 'dmy', label: 'Day first' },
            { value: 'mdy', label: 'Month first' },
          ]}
          bind:value={form.values.dateOrder}
        />{/if}
      <TextField name="encoding" label="Encoding" placeholder="Detect" bind:value={form.values.encoding} />
    </div>
    <Checkbox
      name="dryRun"
      label="Dry run"
      hint="Checks every row, and changes nothing."
      bind:checked={form.values.dryRun}
    />
  </Form>
</Card>

<Card title="Recent imports" flush>
  <DataTable
    plain
    id="imports"
    label="Imports"
    rows={jobs}
    {columns}
    rowHref={({ id }) => reportPath(kind, id)}
    empty="Their reports are kept for 30 days."
  />
</Card>

<style>
  input {
    width: 100%;
    padding: 20px;
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius);
    background: var(--subtle);
    color: var(--text-soft);
    cursor: pointer;
  }
  input::file-selector-button {
    height: 32px;
    margin-right: 12px;
    padding: 0 12px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font: inherit;
    font-weight: 500;
  }
</style>
