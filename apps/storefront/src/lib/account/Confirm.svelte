<!-- @component A form for what cannot be undone, which opens first. It needs no JavaScript. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import { Form } from '$lib/forms';

  interface Props {
    label: string;
    action: string;
    name?: string;
    submit: string;
    children: Snippet;
  }
  let { label, children, ...form }: Props = $props();
</script>

<details open={page.form?.form === (form.name ?? form.action)}>
  <summary class="link">{label}</summary>
  <Form {...form} secondary>{@render children()}</Form>
</details>

<style>
  summary {
    width: fit-content;
    list-style: none;
  }
  [open] {
    flex-basis: 100%;
    summary {
      margin-bottom: 0.5rem;
    }
  }
  details :global(.button) {
    align-self: start;
  }
</style>
