<!-- @component A secret that Pawl has just made. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { Button, CopyText, Dialog } from '$lib/components';

  /** `label` says what it is, such as "API key". */
  let { secret = $bindable(), label }: { secret: string | null | undefined; label: string } = $props();
  const close = () => (secret = undefined);
</script>

{#if secret}
  <Dialog title="Copy the {label} now" description="It is not shown again." onclose={close}>
    <CopyText text={secret} {label} />
    {#snippet footer()}<Button variant="primary" icon={Check} onclick={close}>Done</Button>{/snippet}
  </Dialog>
{/if}
