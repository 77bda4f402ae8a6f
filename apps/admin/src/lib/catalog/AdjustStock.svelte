<!-- @component The dialog that adds or removes units. Show it with `open`. -->
<script lang="ts">
  import Diff from '@lucide/svelte/icons/diff';
  import { AdjustStockDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { byCode, createForm, FormDialog, NumberField, SelectField, TextField } from '$lib/forms';

  let { warehouses }: { warehouses: Array<{ code: string; name: string; isDefault: boolean }> } = $props();

  const form = createForm({
    values: () => ({
      sku: '',
      warehouse: warehouses.find(({ isDefault }) => isDefault)?.code ?? null,
      direction: 'add',
      units: null as number | null,
      note: '',
    }),
    submit: ({ direction, units, ...rest }) =>
      mutate(AdjustStockDocument, { ...rest, by: direction === 'add' ? units! : -units! }),
    success: 'Stock adjusted',
  });

  export const open = ({ sku, warehouse }: { sku: string; warehouse?: string }) =>
    form.open({ sku, warehouse });
</script>

<FormDialog {form} title="Adjust stock" description={form.values.sku} action="Adjust" icon={Diff}>
  <div class="grid">
    <SelectField
      name="direction"
      label="Change"
      options={['add', 'remove']}
      bind:value={form.values.direction}
    />
    <NumberField
      name="by"
      label="Units"
      required
      min={1}
      max={1_000_000_000}
      bind:value={form.values.units}
    />
  </div>
  <SelectField
    name="warehouse"
    label="Warehouse"
    options={byCode(warehouses)}
    bind:value={form.values.warehouse}
  />
  <TextField name="note" label="Reason" hint="Kept in the audit log." bind:value={form.values.note} />
</FormDialog>
