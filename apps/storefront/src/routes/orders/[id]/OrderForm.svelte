<!-- @component A page under an order, whose form acts once. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { page } from '$app/state';
  import { Title } from '$lib/components';
  import { Form, IdempotencyKey } from '$lib/forms';
  import { underOrder } from './order';

  let { heading, children, ...form }: ComponentProps<typeof Form> & { heading: string } = $props();
</script>

<div class="narrow stack loose">
  <div class="stack tight">
    <p class="small"><a href={underOrder(page)}>Back to order {page.data.order.number}</a></p>
    <Title text={heading} />
  </div>
  <Form class="card stack loose" {...form}>
    <IdempotencyKey />
    {@render children?.()}
  </Form>
</div>
