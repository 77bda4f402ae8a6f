<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Truck from '@lucide/svelte/icons/truck';
  import { DeleteShippingProviderDocument, SaveShippingProviderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Badge, Button, Card, Menu, PageHeader } from '$lib/components';
  import Widgets from '$lib/extensions/Widgets.svelte';
  import { changedSettings, createForm, Form, type Config } from '$lib/forms';
  import { deleteItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { kindNamed, kindTitle } from '$lib/settings/kinds';
  import KindSettings from '$lib/settings/KindSettings.svelte';
  import RecordFields from '$lib/settings/RecordFields.svelte';
  import ShippingMethods from '$lib/shipping/ShippingMethods.svelte';

  let { data } = $props();
  const { provider, shipping } = $derived(data);
  const carrier = $derived(kindNamed(shipping.shippingCarriers, provider.carrierCode));

  const LIST = '/settings/shipping-providers';
  let methods = $state<ShippingMethods>();

  const form = createForm({
    values() {
      const { code, name, enabled, channels, config } = provider;
      return { code, name, enabled, channels, config: config.values as Config };
    },
    submit: (input) =>
      mutate(SaveShippingProviderDocument, {
        input: { ...input, config: changedSettings(provider.config.values, input.config) },
      }),
    success: 'Provider saved',
  });

  const remove = $derived(
    deleteItem('settings.edit', {
      noun: 'provider',
      name: provider.name,
      message: 'Its settings and secrets are lost.',
      work: () => mutate(DeleteShippingProviderDocument, { code: provider.code }),
      goto: LIST,
    }),
  );
</script>

<PageHeader
  title={provider.name}
  icon={Truck}
  description="An account at {kindTitle(shipping.shippingCarriers, provider.carrierCode)}."
  back={{ href: LIST, label: 'Shipping providers' }}
>
  {#snippet badges()}<Badge tone={provider.enabled ? 'success' : 'neutral'}>
      {provider.enabled ? 'On' : 'Off'}
    </Badge>{/snippet}
  <Menu label="More actions" items={[remove]} />
</PageHeader>

{#if carrier?.extension}
  <Widgets place="shippingProvider" extension={carrier.extension} variables={{ provider: provider.code }} />
{/if}

<Card title="Methods" flush>
  {#snippet actions()}
    {#if can('settings.edit')}<Button small icon={Plus} onclick={() => methods?.open()}>
        New method
      </Button>{/if}
  {/snippet}
  <ShippingMethods bind:this={methods} {shipping} provider={provider.code} />
</Card>

<Card title="Settings">
  <Form {form} readonly={!can('settings.edit')}>
    <RecordFields form={{ values: form.values, editing: true }} />
    <hr />
    <KindSettings kind={carrier} secretsSet={provider.config.secretsSet} bind:value={form.values.config} />
  </Form>
</Card>
