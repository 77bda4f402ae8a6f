<script lang="ts">
  import PageEditor from '../../PageEditor.svelte';

  let { data } = $props();
</script>

<PageEditor page={data.page} tags={data.tags} />
