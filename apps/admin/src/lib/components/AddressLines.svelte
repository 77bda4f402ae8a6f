<script lang="ts">
  import type { AddressInput } from '$graphql';
  import { NONE } from '$lib/format';

  let { address }: { address: AddressInput | null | undefined } = $props();
</script>

{#if address}
  <address>
    {address.name}<br />{address.line1}<br />
    {#if address.line2}{address.line2}<br />{/if}
    {address.city}, {address.state}
    {address.postalCode}<br />{address.country}
  </address>
{:else}
  <span class="muted">{NONE}</span>
{/if}
