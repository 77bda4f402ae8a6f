import type { Address } from 'pawl/extension';

/** What a seamless check needs. */
export interface Person {
  firstName: string;
  lastName: string;
  dateOfBirth: string;
  address: Address;
  email?: string;
  ip?: string;
}

const TITLE_OR_SUFFIX = /^(mr|mrs|ms|dr|jr|sr|ii|iii|iv)\.?$/i;

/** Nothing where the name is a single word. */
export function firstAndLastName(name: string): Pick<Person, 'firstName' | 'lastName'> | undefined {
  const [firstName, ...rest] = name.split(/[\s,]+/).filter((word) => word && !TITLE_OR_SUFFIX.test(word));
  const lastName = rest.at(-1);
  return firstName && lastName ? { firstName, lastName } : undefined;
}
