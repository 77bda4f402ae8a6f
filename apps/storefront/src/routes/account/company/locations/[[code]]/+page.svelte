<script lang="ts">
  import { Confirm } from '$lib/account';
  import { Title } from '$lib/components';
  import { AddressFields, Checkbox, Field, IdempotencyKey } from '$lib/forms';
  import ChangeForm from '../../ChangeForm.svelte';

  let { data } = $props();
  const { location, countries } = $derived(data);
</script>

<Title text={location ? `Change ${location.name}` : 'Add a location'} />
<ChangeForm action="?/save">
  <Field name="locations.0.name" label="Name of the location" value={location?.name} required />
  <AddressFields name="locations.0.address" legend="Address" {countries} value={location?.address} />
  <Checkbox name="taxExempt" label="What ships here is exempt from tax" checked={location?.taxExempt} />
</ChangeForm>
{#if location}
  <Confirm label="Remove this location" action="?/remove" submit="Ask to remove it">
    <IdempotencyKey />
    <p>Only a location with no people, cards or orders can be removed.</p>
  </Confirm>
{/if}
