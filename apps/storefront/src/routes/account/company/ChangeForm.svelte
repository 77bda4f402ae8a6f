<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Field, Form, IdempotencyKey } from '$lib/forms';

  let { action, children }: { action?: string; children: Snippet } = $props();
</script>

<Form {action} submit="Ask for this change" class="card stack sheet">
  <p class="muted">It takes effect once we have approved it.</p>
  <IdempotencyKey />
  {@render children()}
  <Field name="message" label="Message (optional)" rows={3} />
</Form>
