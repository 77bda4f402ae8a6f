<script lang="ts">
  import Tags from '@lucide/svelte/icons/tags';
  import TermsPage from '$lib/catalog/TermsPage.svelte';

  let { data } = $props();
</script>

<TermsPage
  kind="trait"
  title="Traits"
  icon={Tags}
  description="Facts about products, which filters, rules and excise go by."
  terms={data.terms}
/>
