<script lang="ts">
  import { onMount } from 'svelte';
  import Footer from '$lib/layout/Footer.svelte';
  import Header from '$lib/layout/Header.svelte';
  import PlaceBar from '$lib/layout/PlaceBar.svelte';
  import '../app.css';

  let { data, children } = $props();

  // Tells a browser test that the page has woken up.
  onMount(() => document.body.classList.add('enhanced'));
</script>

<a class="skip button" href="#main">Skip to content</a>
{#if !data.isGated}<PlaceBar place={data.place} />{/if}
<Header
  name={data.channel.name}
  links={data.isGated ? [] : data.headerLinks}
  isSignedIn={!!data.me}
  cartCount={data.cartCount}
/>
<main id="main" class="container stack loose">{@render children()}</main>
<Footer name={data.channel.name} links={data.footerLinks} email={data.me?.email} />

<style>
  main {
    flex: 1;
    padding-block: clamp(1.5rem, 4vw, 2.5rem) 4rem;
  }
  .skip:not(:focus) {
    position: absolute;
    top: -10rem;
  }
</style>
