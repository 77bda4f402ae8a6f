<!-- @component HTML, edited as it looks or as source, with a preview of what the API would store. It starts as stored HTML. -->
<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import Eye from '@lucide/svelte/icons/eye';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import { PreviewHtmlDocument } from '$graphql';
  import { messageOf, query } from '$lib/api';
  import { Button } from '$lib/components';
  import { toast } from '$lib/feedback.svelte';
  import { FieldGroup, type FieldProps } from '$lib/forms';
  import { BEYOND_THE_EDITOR } from './editor-tools';
  import RichText from './RichText.svelte';
  import VisualEditor from './VisualEditor.svelte';

  const MODES = { Write: PenLine, HTML: Code, Preview: Eye };

  let { value = $bindable(), ...field }: FieldProps & { value: string } = $props();

  /** `safe` is the value as it was when the view opened, sanitized. */
  let view = $state.raw({ mode: BEYOND_THE_EDITOR.test(value) ? 'HTML' : 'Write', safe: value });

  const inLines = (html: string) =>
    html.replace(/<\/(?:p|h\d|[uo]l|li|tr|table|blockquote)>(?=<[^/])/g, '$&\n');

  async function show(mode: string) {
    try {
      view = { mode, safe: (await query(PreviewHtmlDocument, { body: value })).previewHtml };
    } catch (failure) {
      toast.error(messageOf(failure));
    }
  }
</script>

<FieldGroup {...field}>
  <div class="row">
    {#each Object.entries(MODES) as [mode, icon] (mode)}
      {@const isOpen = mode === view.mode}
      <Button
        small
        {icon}
        variant={isOpen ? 'secondary' : 'ghost'}
        aria-pressed={isOpen}
        onclick={() => show(mode)}
      >
        {mode}
      </Button>
    {/each}
  </div>
  {#if view.mode === 'Write'}
    {#if BEYOND_THE_EDITOR.test(view.safe)}
      <p class="muted">
        An edit here turns figures, captions and small print into plain text. HTML keeps them.
      </p>
    {/if}
    <VisualEditor html={view.safe} label={field.label} onchange={(html) => (value = html)} />
  {:else if view.mode === 'HTML'}
    <textarea
      class="admin-input mono"
      rows="20"
      aria-label="{field.label} as HTML"
      spellcheck="false"
      value={inLines(view.safe)}
      oninput={(event) => (value = event.currentTarget.value)}></textarea>
  {:else}
    <section class="preview" aria-label="Preview"><RichText html={view.safe} /></section>
  {/if}
</FieldGroup>

<style>
  .preview {
    min-height: 359px;
    padding: 12px;
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius);
  }
</style>
