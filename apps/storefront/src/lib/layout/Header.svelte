<script lang="ts">
  import { page } from '$app/state';
  import { signInPath } from '$lib/paths';
  import type { Link } from './menu';
  import Submenu from './Submenu.svelte';

  interface Props {
    name: string;
    links: Link[];
    isSignedIn: boolean;
    cartCount: number;
  }
  let { name, links, isSignedIn, cartCount }: Props = $props();

  const isSigningIn = $derived(/^\/(sign-|\w+-password)/.test(page.url.pathname));
</script>

<header>
  <div class="container bar">
    <a class="brand" href="/">{name}</a>
    <form action="/products" role="search">
      <input
        type="search"
        name="q"
        value={page.url.searchParams.get('q')}
        aria-label="Search products"
        placeholder="Search products"
        maxlength="500"
      />
      <button class="button secondary">Search</button>
    </form>
    <nav class="row" aria-label="Yours">
      {#if isSignedIn}
        <a href="/account">Account</a>
      {:else}
        <a href={isSigningIn ? '/sign-in' : signInPath(page.url)}>Sign in</a>
      {/if}
      <a href="/cart">Cart <span class="count">{cartCount}</span></a>
    </nav>
  </div>
  <nav class="container links" aria-label="Main">
    {#each links as { label, href, items }}
      {#if items?.length}
        <Submenu {label} {href} {items} />
      {:else}
        <a {href} aria-current={page.url.pathname === href ? 'page' : undefined}>{label}</a>
      {/if}
    {/each}
  </nav>
</header>

<style>
  header {
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  a {
    color: inherit;
    text-decoration: none;
    &:hover {
      color: var(--accent);
    }
  }
  .bar {
    display: grid;
    grid-template-columns: 1fr minmax(0, 28rem) 1fr;
    align-items: center;
    gap: 0.75rem 1.5rem;
    padding-block: 1rem 0.4rem;
  }
  .brand {
    font: 600 clamp(1.2rem, 4vw, 1.6rem) / 1.2 var(--serif);
  }
  form {
    display: flex;
    gap: 0.5rem;
  }
  .row {
    flex-wrap: nowrap;
    justify-content: end;
    white-space: nowrap;
  }
  .count {
    padding: 0.15rem 0.5rem;
    border-radius: 1rem;
    background: var(--accent);
    color: white;
    font-size: 0.8rem;
  }
  .links {
    display: flex;
    gap: 1.6rem;
    overflow-x: auto;
    white-space: nowrap;
    a {
      padding-block: 0.65rem;
      outline-offset: -2px;
    }
    [aria-current] {
      box-shadow: inset 0 -2px var(--accent);
    }
  }
  @media (width < 48rem) {
    .bar {
      grid-template-columns: 1fr auto;
    }
    form {
      grid-area: 2 / span 2;
    }
  }
</style>
