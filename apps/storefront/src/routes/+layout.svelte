<script lang="ts">
  import { onMount } from 'svelte';
  import Footer from '$lib/layout/Footer.svelte';
  import Header from '$lib/layout/Header.svelte';
  import '../app.css';

  let { data, children } = $props();

  // Lets the styles hide the buttons that only a browser without JavaScript needs.
  onMount(() => document.body.classList.add('enhanced'));
</script>

<a class="skip button" href="#main">Skip to content</a>
<Header name={data.channel.name} links={data.headerLinks} isSignedIn={!!data.me} cartCount={data.cartCount} />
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
