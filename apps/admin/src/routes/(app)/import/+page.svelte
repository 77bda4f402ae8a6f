<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { messageOf, upload } from '$lib/api';
  import { Button, Card, PageHeader } from '$lib/components';
  import { Checkbox, createForm, Field, Form, refuse, SelectField, TextField } from '$lib/forms';
  import { can, currencies, session } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import { reportPath, startImport } from './start';

  let { data } = $props();
  type Job = (typeof data.productImports)[number];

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
        ? startImport({ ...options, file: sent.key, encoding: encoding.trim() || null })
        : sent;
    },
  });

  const columns: Column<Job>[] = [
    { key: 'createdAt', label: 'Started', format: 'dateTime' },
    { key: 'mode', label: 'Mode', value: ({ dryRun }) => (dryRun ? 'Dry run' : 'Import') },
    { key: 'status', label: 'Status', tones: { RUNNING: 'info', DONE: 'success', FAILED: 'danger' } },
    { key: 'format', label: 'Format' },
    { key: 'rows', label: 'Rows' },
    { key: 'variants', label: 'Variants' },
    { key: 'refused', label: 'Refused', value: ({ refusals }) => refusals.total },
  ];
</script>

<PageHeader title="Import" icon={FileUp} description="Add and update products from a CSV file.">
  {#if can('catalog.view') && can('import_export.export')}
    <Button icon={Download} href="/api/exports/products.csv" download>Export catalog</Button>
  {/if}
</PageHeader>

<Card
  title="Import a file"
  description="An export of Pawl, Shopify, WooCommerce or Vendure, or a sheet with the columns SKU and Price."
>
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
      <SelectField
        name="currency"
        label="Currency"
        options={currencies().map((code) => ({ value: code, label: code }))}
        bind:value={form.values.currency}
      />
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
      <SelectField
        name="dateOrder"
        label="Date order"
        empty="Detect"
        options={[
          { value: 'dmy', label: 'Day first' },
          { value: 'mdy', label: 'Month first' },
        ]}
        bind:value={form.values.dateOrder}
      />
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
    rows={data.productImports}
    {columns}
    rowHref={({ id }) => reportPath(id)}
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
