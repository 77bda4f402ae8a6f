<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import TermsPage from '$lib/catalog/TermsPage.svelte';

  let { data } = $props();
</script>

<TermsPage
  kind="collection"
  title="Collections"
  icon={Layers}
  description="Products that you show or promote together."
  terms={data.terms}
/>
