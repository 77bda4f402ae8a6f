import type { AdminWidget } from 'pawl/extension';

export const providerWidget: AdminWidget = {
  place: 'shippingProvider',
  title: 'Priority1',
  description: 'Both ask for sample quotes with the saved settings.',
  permission: 'settings.edit',
  actions: [
    {
      label: 'Test Connection',
      mutation: `mutation ($provider: String!) {
        testPriority1Connection(provider: $provider) { rateCount problems { message field } }
      }`,
      success: 'Connected. Rates for the sample: {rateCount}',
    },
    {
      label: 'Choose carriers',
      mutation: `mutation ($provider: String!) {
        discoverPriority1Carriers(provider: $provider) { carriers { scac name allowed } problems { message field } }
      }`,
      pick: {
        rows: 'carriers',
        value: 'scac',
        label: 'name',
        detail: 'scac',
        checked: 'allowed',
        hint: 'Buyers see rates only from those that are ticked. With none ticked they see every carrier, also new ones.',
        separator: ', ',
        mutation: `mutation ($provider: String!, $chosen: String!) {
          saveShippingProvider(input: { code: $provider, config: { allowed_carriers: $chosen } }) { problems { message field } }
        }`,
      },
    },
  ],
};
