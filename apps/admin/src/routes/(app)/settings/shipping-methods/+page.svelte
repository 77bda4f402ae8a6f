<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import Plus from '@lucide/svelte/icons/plus';
  import { Button, PageHeader } from '$lib/components';
  import { can } from '$lib/session';
  import ShippingMethods from '$lib/shipping/ShippingMethods.svelte';

  let { data } = $props();
  let methods = $state<ShippingMethods>();
</script>

<PageHeader
  title="Shipping methods"
  icon={Package}
  description="What buyers choose from, at your prices or a provider's."
>
  {#if can('settings.edit')}<Button variant="primary" icon={Plus} onclick={() => methods?.open()}>
      New method
    </Button>{/if}
</PageHeader>

<ShippingMethods bind:this={methods} shipping={data} />
