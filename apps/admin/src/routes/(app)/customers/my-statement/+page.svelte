<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Statement from '$lib/commissions/Statement.svelte';
  import { PageHeader } from '$lib/components';

  let { data } = $props();
</script>

<PageHeader
  title="My statement"
  icon={FileText}
  description="What you have earned on your accounts' orders."
/>

<Statement {...data.statement} />
