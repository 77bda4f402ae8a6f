<!-- @component Edits HTML as it looks. It reads `html` once, and reports only real edits. -->
<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import Link from '@lucide/svelte/icons/link';
  import { Editor } from '@tiptap/core';
  import { untrack } from 'svelte';
  import { Button } from '$lib/components';
  import { createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { EXTENSIONS, TOOLS } from './editor-tools';
  import MediaPicker from './MediaPicker.svelte';
  import './rich-text.css';

  let { html, label, onchange }: { html: string; label: string; onchange: (html: string) => void } = $props();

  // In a new box after each transaction, so that the toolbar follows the cursor.
  let current = $state.raw<{ editor: Editor }>();
  let isPicking = $state(false);
  const chain = () => current!.editor.chain().focus();

  function mount(element: HTMLElement) {
    const editor = untrack(
      () =>
        new Editor({
          element,
          extensions: EXTENSIONS,
          content: html,
          editorProps: {
            attributes: {
              class: 'rich-text',
              role: 'textbox',
              'aria-multiline': 'true',
              'aria-label': label,
            },
          },
          // Losing the focus is a transaction too, and that can happen while Svelte renders.
          onTransaction: ({ editor }) => queueMicrotask(() => (current = { editor })),
          onUpdate: ({ editor, transaction }) => transaction.docChanged && onchange(editor.getHTML()),
        }),
    );
    current = { editor };
    return () => editor.destroy();
  }

  const linkForm = createForm({
    values: { href: '' },
    submit({ href }) {
      if (href && !/^(https?:\/\/|mailto:|tel:|\/)/i.test(href))
        return refuse('href', 'Must start with https://, http://, mailto:, tel: or /.');
      const { editor } = current!;
      const marks = [{ type: 'link', attrs: { href } }];
      if (!href) chain().extendMarkRange('link').unsetLink().run();
      else if (editor.state.selection.empty && !editor.isActive('link'))
        chain().insertContent({ type: 'text', text: href, marks }).run();
      else chain().extendMarkRange('link').setLink({ href }).run();
      return { problems: [] };
    },
  });

  const pictureForm = createForm({
    values: { url: '', alt: '' },
    submit({ url, alt }) {
      chain().setImage({ src: url, alt }).run();
      return { problems: [] };
    },
  });
</script>

<div class="editor">
  <div class="row tools" role="group" aria-label="Formatting">
    {#each TOOLS as { label, icon, run, active, within } (label)}
      {#if !within || current?.editor.isActive(within)}
        <Button
          small
          variant="ghost"
          {icon}
          {label}
          aria-pressed={active && current?.editor.isActive(...active)}
          onclick={() => run(chain()).run()}
        />
      {/if}
    {/each}
    <Button
      small
      variant="ghost"
      icon={Link}
      label="Link"
      onclick={() => linkForm.open(current!.editor.getAttributes('link'))}
    />
    <Button small variant="ghost" icon={ImagePlus} label="Picture" onclick={() => (isPicking = true)} />
  </div>
  <div {@attach mount}></div>
</div>

{#if isPicking}<MediaPicker onpick={pictureForm.open} onclose={() => (isPicking = false)} />{/if}

<FormDialog form={pictureForm} title="Insert the picture" action="Insert" icon={ImagePlus}>
  <img src={pictureForm.values.url} alt="" />
  <TextField
    name="alt"
    label="Alt text"
    hint="What it shows, for those who cannot see it."
    bind:value={pictureForm.values.alt}
  />
</FormDialog>

<FormDialog form={linkForm} title="Link" action="Apply" icon={Link}>
  <TextField
    name="href"
    label="Address"
    hint="A URL, or a path in the shop such as /pages/about. Empty it to remove the link."
    bind:value={linkForm.values.href}
  />
</FormDialog>

<style>
  .editor {
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }
  .tools {
    gap: 2px;
    padding: 4px;
    border-bottom: 1px solid var(--border);
  }
  .tools :global([aria-pressed='true']) {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .editor :global(.rich-text) {
    min-height: 320px;
    padding: 12px;
    border-radius: 0 0 var(--radius) var(--radius);
    outline-offset: -1px;
    white-space: pre-wrap;
  }
  .editor :global(.ProseMirror-selectednode) {
    outline: 2px solid var(--accent);
  }
  img {
    height: 160px;
    object-fit: contain;
  }
</style>
