<script lang="ts">
  import PageEditor from '../PageEditor.svelte';

  let { data } = $props();
</script>

<PageEditor tags={data.tags} />
