<script lang="ts">
  let { title, text }: { title: string; text: string } = $props();
</script>

<svelte:head><title>{title} · Pawl</title></svelte:head>

<header class="stack tight center">
  <h1>{title}</h1>
  <p class="muted">{text}</p>
</header>
