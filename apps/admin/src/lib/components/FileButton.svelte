<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import type { Snippet } from 'svelte';
  import { messageOf } from '$lib/api';
  import { toast } from '$lib/feedback.svelte';
  import Button from './Button.svelte';

  /** The button is busy while `onfile` runs, and toasts what that throws. */
  let { accept, onfile, children }: { accept: string; onfile: (file: File) => unknown; children: Snippet } =
    $props();

  let input: HTMLInputElement;
  let busy = $state(false);

  async function take() {
    const file = input.files?.[0];
    if (!file) return;
    busy = true;
    try {
      await onfile(file);
    } catch (failure) {
      toast.error(messageOf(failure));
    }
    busy = false;
    if (input) input.value = '';
  }
</script>

<input bind:this={input} type="file" {accept} hidden onchange={take} />
<Button icon={Upload} {busy} onclick={() => input.click()}>{@render children()}</Button>
