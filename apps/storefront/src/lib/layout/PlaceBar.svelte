<script lang="ts">
  import { page } from '$app/state';
  import { detourPath } from '$lib/paths';

  let { place }: { place?: string } = $props();
</script>

<nav class="small" aria-label="Place">
  <a href={page.route.id === '/place' ? page.url.search : detourPath('/place', page.url)}>
    {place ? `Shipping to ${place.split('-').reverse().join(', ')}` : 'Choose where we ship to'}
  </a>
</nav>

<style>
  nav {
    padding: 0.35rem;
    background: var(--ink);
    text-align: center;
  }
  a {
    outline-color: white;
    color: white;
  }
</style>
