import type { AddressInput } from '$graphql';

export const emptyAddress = (): AddressInput => ({
  name: '',
  line1: '',
  line2: '',
  city: '',
  county: '',
  state: '',
  postalCode: '',
  country: 'US',
});

export const isComplete = ({ name, line1, city, postalCode }: AddressInput): boolean =>
  [name, line1, city, postalCode].every(Boolean);

export const isBlank = ({ name, line1, city, postalCode }: AddressInput): boolean =>
  ![name, line1, city, postalCode].some(Boolean);
