<script lang="ts">
  import type { AddressFragment } from '$graphql';

  let { address }: { address: AddressFragment } = $props();
</script>

<address>
  {address.name}<br />
  {address.line1}{address.line2 ? `, ${address.line2}` : ''}<br />
  {address.city}, {address.state}
  {address.postalCode}, {address.country}
</address>
