<!-- @component A button that approves or rejects, after asking for a note to the buyer. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { Problem } from '$lib/api';
  import { Button } from '$lib/components';
  import { createForm, FormDialog, TextArea } from '$lib/forms';

  interface Props {
    noun: string;
    rejects?: boolean;
    needsNote?: boolean;
    /** What will happen. */
    description: string;
    hint?: string;
    decide: (note: string) => Promise<{ problems: Problem[] }>;
  }
  let { noun, rejects, needsNote, description, hint = 'The buyer sees it.', decide }: Props = $props();

  const verb = $derived(rejects ? 'Reject' : 'Approve');
  const icon = $derived(rejects ? X : Check);
  const form = createForm({
    values: { note: '' },
    submit: ({ note }) => decide(note),
    get success() {
      return `${noun} ${rejects ? 'rejected' : 'approved'}`;
    },
  });
</script>

<Button variant={rejects ? 'secondary' : 'primary'} {icon} onclick={() => form.open()}>{verb}</Button>

<FormDialog
  {form}
  {icon}
  {description}
  title="{verb} this {noun.toLowerCase()}?"
  action="{verb} {noun.toLowerCase()}"
  danger={rejects}
>
  <TextArea name="note" label="Note" required={needsNote} {hint} bind:value={form.values.note} />
</FormDialog>
