import { ShippingSettingsDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const shipping = await loadQuery(event, ShippingSettingsDocument);
  const provider = shipping.shippingProviders.find(({ code }) => code === event.params.code);
  return { shipping, provider: found(provider, 'shipping provider') };
}
