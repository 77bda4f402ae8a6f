import type { AddressInput } from '$graphql';

export const emptyAddress = (country = 'US'): AddressInput => ({
  name: '',
  line1: '',
  line2: '',
  city: '',
  county: '',
  state: '',
  postalCode: '',
  country,
});
