import { placeKey } from '../../shared/addresses/address.js';
import { findState } from '../../shared/addresses/regions.js';
import type { ShippingEligibilityStrategy } from '../../shared/strategies/shipping.js';

/** Applies a shipping method's own `eligibility`. */
export const destinationRules: ShippingEligibilityStrategy = {
  name: 'destination_rules',
  isEligible({ method: { eligibility: rules }, shipment: { address, weightGrams } }) {
    const region = `${address.country}-${address.state}`;
    // A state that is missing or misspelt might be one of those that are excluded.
    const isExcluded = (state: string) =>
      state === region ||
      (state.startsWith(`${address.country}-`) && !findState(address.country, address.state ?? ''));
    const postalCode = placeKey(address.postalCode);
    return (
      (rules.countries?.includes(address.country) ?? true) &&
      (rules.states?.includes(region) ?? true) &&
      !rules.excludeStates?.some(isExcluded) &&
      (rules.postalCodes?.some((prefix) => postalCode.startsWith(placeKey(prefix))) ?? true) &&
      weightGrams >= (rules.minWeightGrams ?? 0) &&
      weightGrams <= (rules.maxWeightGrams ?? Infinity)
    );
  },
};
