<script lang="ts">
  import FolderTree from '@lucide/svelte/icons/folder-tree';
  import TermsPage from '$lib/catalog/TermsPage.svelte';

  let { data } = $props();
</script>

<TermsPage
  kind="category"
  title="Categories"
  icon={FolderTree}
  description="What kind of goods a product is."
  terms={data.terms}
/>
