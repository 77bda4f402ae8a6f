<script lang="ts">
  import ImportReport from '$lib/import/ImportReport.svelte';

  let { data } = $props();
</script>

<ImportReport report={data} />
