<script lang="ts">
  import Award from '@lucide/svelte/icons/award';
  import TermsPage from '$lib/catalog/TermsPage.svelte';

  let { data } = $props();
</script>

<TermsPage kind="brand" title="Brands" icon={Award} description="Who makes a product." terms={data.terms} />
