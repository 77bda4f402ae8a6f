<!-- @component The one place where HTML enters the panel. Give it only what the API has sanitized. -->
<script lang="ts">
  import './rich-text.css';

  let { html }: { html: string } = $props();
</script>

<div class="rich-text">{@html html}</div>
