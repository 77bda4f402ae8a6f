<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { toast } from '$lib/feedback.svelte';
  import Button from './Button.svelte';

  /** `label` says what the text is, such as "API key". */
  let { text, label }: { text: string; label: string } = $props();

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      toast.success('Copied');
    } catch {
      toast.error('The browser does not allow copying here. Select the text instead.');
    }
  }
</script>

<span>
  <code>{text}</code><Button small variant="ghost" icon={Copy} label="Copy {label}" onclick={copy} />
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 4px;
  }
  code {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
