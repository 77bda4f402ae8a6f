<script lang="ts">
  let { problems }: { problems: Array<{ message: string }> } = $props();
</script>

{#each new Set(problems.map(({ message }) => message)) as message}
  <p class="notice danger" role="alert">{message}</p>
{/each}
