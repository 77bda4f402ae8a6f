<!-- @component Any JSON value. Empty is null, and text that is not JSON keeps the form from being sent. -->
<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  let { value = $bindable(), ...field }: FieldProps & { value?: unknown } = $props();

  let typed: { text: string; json: string } | undefined;
  const json = $derived(value === undefined || value === null ? '' : JSON.stringify(value, null, 2));
  // What was typed keeps its layout for as long as it means the value.
  const textFor = (wanted: string) => (typed?.json === wanted ? typed.text : wanted);
  const text = $derived(textFor(json));

  function oninput({ currentTarget: area }: { currentTarget: HTMLTextAreaElement }) {
    try {
      const parsed: unknown = area.value.trim() ? JSON.parse(area.value) : null;
      typed = { text: area.value, json: parsed === null ? '' : JSON.stringify(parsed, null, 2) };
      value = parsed;
      area.setCustomValidity('');
    } catch {
      area.setCustomValidity('This is not valid JSON.');
    }
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <textarea class="admin-input mono" spellcheck="false" {...control} rows="4" value={text} {oninput}
    ></textarea>
  {/snippet}
</Field>
