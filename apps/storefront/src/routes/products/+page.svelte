<script lang="ts">
  import Listing from '$lib/listing/Listing.svelte';

  let { data } = $props();
</script>

<Listing title={data.title} listing={data.listing} />
