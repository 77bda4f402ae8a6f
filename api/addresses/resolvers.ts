import { listCountries } from '../../shared/addresses/regions.js';
import type { Resolvers } from '../generated/types.js';

let countries: ReturnType<typeof listCountries> | undefined;

export const addressResolvers: Resolvers = {
  Query: { countries: () => (countries ??= listCountries()) },
};
