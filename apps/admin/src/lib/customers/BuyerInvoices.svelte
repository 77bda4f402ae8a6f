<script lang="ts">
  import { invoiceColumns, invoiceStatusFilter, type Invoice } from '$lib/orders/invoices';
  import { orderPath } from '$lib/paths';
  import { DataTable, type List } from '$lib/table';

  let { list }: { list: List<Invoice> } = $props();
</script>

<DataTable
  id="account-invoices"
  label="Invoices"
  {list}
  columns={invoiceColumns()}
  filters={[invoiceStatusFilter]}
  searchPlaceholder="Search by number, email or PO"
  empty="Each order on terms gets one."
  rowHref={({ order }) => orderPath(order.id)}
/>
