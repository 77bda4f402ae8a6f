<script lang="ts">
  import { Form } from '$lib/forms';

  interface Props {
    name: string;
    links: Array<{ label: string; href: string }>;
    email?: string;
  }
  let { name, links, email }: Props = $props();
</script>

<footer>
  <div class="container">
    <p class="name">{name}</p>
    <nav class="row" aria-label="Footer">
      {#each links as { label, href }}<a {href}>{label}</a>{/each}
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
  .name {
    font: 600 1.15rem var(--serif);
  }
</style>
