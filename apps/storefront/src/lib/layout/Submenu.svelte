<!-- @component A header item with items under it. A popover needs no script, and closes on Escape or a click outside. -->
<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import type { Link } from './menu';

  let { label, href, items = [] }: Link = $props();

  const id = $props.id();
  let list: HTMLElement;
  afterNavigate(({ type }) => type !== 'enter' && list.togglePopover(false));
</script>

<button popovertarget={id}>{label}</button>
<ul bind:this={list} {id} class="card" popover>
  {#if href}<li><a {href}><strong>{label}</strong></a></li>{/if}
  {#each items as item}<li><a href={item.href}>{item.label}</a></li>{/each}
</ul>

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    outline-offset: -2px;
    &::after {
      content: '';
      display: inline-block;
      margin: 0 0 0.2em 0.5em;
      padding: 0.17em;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      rotate: 45deg;
    }
  }
  ul {
    min-width: 11rem;
    margin: auto;
    padding: 0.4rem;
    box-shadow: 0 0.5rem 1.5rem #0002;
    color: inherit;
    /* Without this, it opens in the middle of the window. */
    @supports (position-area: bottom) {
      margin: 0;
      position-area: bottom span-right;
      position-try-fallbacks: flip-inline;
    }
  }
  a {
    display: block;
    padding: 0.5rem 0.75rem;
    color: inherit;
    text-decoration: none;
  }
  :is(a, button):hover {
    color: var(--accent);
  }
</style>
