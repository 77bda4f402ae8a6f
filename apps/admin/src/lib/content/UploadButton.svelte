<!-- @component Adds a picture to the media library, for those who may. -->
<script lang="ts">
  import { upload } from '$lib/api';
  import { FileButton } from '$lib/components';
  import { can } from '$lib/session';

  const MAX_NAME_LENGTH = 200;

  let { onupload }: { onupload: (picture: { id: string; url: string; name: string }) => unknown } = $props();

  async function send(file: File) {
    const name = file.name.slice(0, MAX_NAME_LENGTH);
    const added = await upload<{ id: string; url: string }>(`media?${new URLSearchParams({ name })}`, file);
    await onupload({ ...added, name });
  }
</script>

{#if can('content.edit')}
  <FileButton accept="image/jpeg,image/png,image/gif,image/webp" onfile={send}>Upload</FileButton>
{/if}
