<script lang="ts">
  import PageEditor from '../../PageEditor.svelte';

  let { data } = $props();
</script>

{#key data.page.slug}<PageEditor page={data.page} tags={data.tags} />{/key}
