<!-- @component What the compliance rules have to say at one placement. -->
<script lang="ts">
  import type { MessageFragment } from '$graphql';

  interface Props {
    messages: MessageFragment[] | undefined;
    at: 'product_page' | 'cart_header' | 'cart_inline' | 'checkout' | 'above_shipping';
  }
  let { messages = [], at }: Props = $props();
</script>

{#each messages.filter(({ placement }) => placement === at) as { text }}
  <p class="notice warning" data-placement={at}>{text}</p>
{/each}
