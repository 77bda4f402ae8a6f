<script lang="ts">
  let { children } = $props();
</script>

<main>
  <img src="/favicon.svg" alt="" width="44" height="44" />
  <div class="card stack">{@render children()}</div>
</main>

<style>
  main {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 24px;
    min-height: 100dvh;
    padding: 24px 24px 12vh;
  }
  .card {
    width: min(380px, 100vw - 48px);
    padding: 28px;
  }
  .card :global(.btn) {
    width: 100%;
    height: 36px;
  }
</style>
