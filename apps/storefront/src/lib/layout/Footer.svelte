<script lang="ts">
  import { Form } from '$lib/forms';
  import type { Link } from './menu';

  interface Props {
    name: string;
    links: Link[];
    email?: string;
  }
  let { name, links, email }: Props = $props();
</script>

<footer>
  <div class="container">
    <p class="name">{name}</p>
    <nav aria-label="Footer">
      {#each links as { label, href, items = [] }}
        <ul class="stack tight">
          <li class:eyebrow={items.length > 0}>
            {#if href}<a {href}>{label}</a>{:else}{label}{/if}
          </li>
          {#each items as item}<li><a href={item.href}>{item.label}</a></li>{/each}
        </ul>
      {/each}
    </nav>
    {#if email}
      <Form action="/sign-out" class="row">
        <span class="muted">{email}</span>
        <button class="link">Sign out</button>
      </Form>
    {/if}
  </div>
</footer>

<style>
  footer {
    border-top: 1px solid var(--line);
    background: var(--tint);
  }
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 1rem 2rem;
    padding-block: 2rem;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 1.25rem 3rem;
  }
  .name {
    font: 600 1.15rem var(--serif);
  }
</style>
