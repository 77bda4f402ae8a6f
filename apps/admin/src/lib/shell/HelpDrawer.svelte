<script lang="ts">
  import { DescriptionList, Dialog } from '$lib/components';
  import { helpLanguage, pageHelp } from '$lib/help';

  let { onclose }: { onclose: () => void } = $props();

  const WORDS = {
    en: {
      help: 'Help',
      fields: 'Fields',
      tips: 'Tips',
      keys: 'Keyboard',
      palette: 'Find a page or a record',
      open: 'Open this help',
      close: 'Close a dialog',
    },
    es: {
      help: 'Ayuda',
      fields: 'Campos',
      tips: 'Consejos',
      keys: 'Teclado',
      palette: 'Buscar una página o un registro',
      open: 'Abrir esta ayuda',
      close: 'Cerrar un diálogo',
    },
  };
  const words = $derived(WORDS[helpLanguage()]);
  const topic = $derived(pageHelp());
</script>

<div lang={helpLanguage()}>
  <Dialog drawer title={topic ? `${words.help}: ${topic.title}` : words.help} {onclose}>
    {#if topic}<p>{topic.overview}</p>{/if}
    {#if topic?.fields}
      <h3>{words.fields}</h3>
      <DescriptionList items={Object.fromEntries(Object.values(topic.fields))} />
    {/if}
    {#if topic?.tips}
      <h3>{words.tips}</h3>
      <ul>
        {#each topic.tips as tip (tip)}<li>{tip}</li>{/each}
      </ul>
    {/if}
    <h3>{words.keys}</h3>
    <DescriptionList items={{ 'Ctrl K, ⌘ K': words.palette, '?': words.open, Esc: words.close }} />
  </Dialog>
</div>

<style>
  h3 {
    padding-top: var(--gap);
    border-top: 1px solid var(--border);
  }
  ul {
    display: grid;
    gap: 6px;
    margin: 0;
    padding-left: 18px;
  }
</style>
