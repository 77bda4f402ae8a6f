<!-- @component A modal or a drawer, open for as long as it is rendered. For a form, use FormDialog. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { modal } from './modal';

  interface Props {
    title: string;
    description?: string;
    drawer?: boolean;
    wide?: boolean;
    onclose: () => void;
    footer?: Snippet;
    children?: Snippet;
  }
  let { title, description, drawer, wide, onclose, footer, children }: Props = $props();
  const id = $props.id();
</script>

<dialog
  class={{ drawer, wide }}
  aria-labelledby={id}
  onclose={({ currentTarget }) => currentTarget.isConnected && onclose()}
  {@attach modal}
>
  <div class="head">
    <div class="grow">
      <h2 {id}>{title}</h2>
      {#if description}<p class="muted">{description}</p>{/if}
    </div>
    <Button small variant="ghost" icon={X} label="Close" onclick={onclose} />
  </div>
  {#if children}<div class="body stack">{@render children()}</div>{/if}
  {#if footer}<div class="foot row end">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog {
    width: 480px;
    max-width: calc(100vw - 16px);
    max-height: calc(100dvh - 16px);
    padding: 0;
    flex-direction: column;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    color: var(--text);
    box-shadow: var(--shadow-lg);
    text-align: left;
    white-space: normal;
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: rgb(24 24 27 / 35%);
  }
  .drawer {
    width: 520px;
    height: 100dvh;
    margin: 8px 8px 8px auto;
  }
  .wide {
    width: 780px;
  }
  .head {
    display: flex;
    gap: 12px;
    padding: 14px var(--inset);
  }
  h2 {
    line-height: 28px;
    overflow-wrap: anywhere;
  }
  .body {
    position: relative;
    flex: 1 1 auto;
    padding: var(--inset);
    overflow-y: auto;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  .foot {
    padding: 12px var(--inset);
  }
  .body,
  .foot {
    border-top: 1px solid var(--border);
  }
</style>
