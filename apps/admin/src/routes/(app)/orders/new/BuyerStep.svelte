<!-- @component What a checkout waits for from the buyer. Its button sends the enclosing form. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import type { OrderCheckoutFragment } from '$graphql';
  import { Button, Card } from '$lib/components';
  import { TextField } from '$lib/forms';
  import { webLink } from '$lib/paths';

  interface Props {
    action: NonNullable<OrderCheckoutFragment['action']>;
    response: string;
    busy: boolean;
  }
  let { action, response = $bindable(), busy }: Props = $props();

  const href = $derived(webLink(action.url));
</script>

<Card
  title={action.step === 'age'
    ? 'The buyer must prove their age'
    : "The buyer's bank asks for a confirmation"}
  description="The stock is held meanwhile. If nothing comes of it, the order lapses and its payment is voided."
>
  <TextField
    name="response"
    label="The buyer's response"
    hint="Leave it empty where there is none."
    bind:value={response}
  />
  <div class="row end">
    {#if href}<Button icon={ExternalLink} {href} external>Open the buyer's page</Button>{/if}
    <Button type="submit" variant="primary" icon={Check} {busy}>Continue</Button>
  </div>
</Card>
