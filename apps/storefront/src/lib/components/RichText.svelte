<!-- @component The only place that writes HTML. Give it nothing but a field that the API has sanitized. -->
<script lang="ts">
  let { html }: { html: string } = $props();
</script>

<div class="prose">{@html html}</div>

<style>
  .prose {
    max-width: 44rem;
    overflow-x: auto;
    :global(> * + *) {
      margin-top: 0.9em;
    }
    :global(> * + :is(h2, h3)) {
      margin-top: 1.5em;
    }
    :global(:is(ul, ol)) {
      padding-left: 1.4rem;
      list-style: revert;
    }
    :global(img) {
      height: auto;
    }
    :global(blockquote) {
      margin-inline: 0;
      padding-left: 1rem;
      border-left: 3px solid var(--line);
    }
  }
</style>
