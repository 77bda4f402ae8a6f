import { repRates } from '../shared/commissions/rates.js';
import { CORE_CONDITIONS } from '../shared/compliance/core-conditions.js';
import { standardPrice } from '../shared/pricing/standard-price.js';
import { StrategyRegistry } from '../shared/strategies/registry.js';
import { accountCatalog } from './compliance/account-catalog.js';
import { storeFees } from './fees/calculate-fees.js';
import { preferredWarehouses } from './inventory/preferred-warehouses.js';
import { methodRules } from './payments/method-rules.js';
import { returnWindow } from './returns/return-window.js';
import { postgresSearch } from './search/postgres/index.js';
import { byWeight, flatRate, freeAbove } from './shipping/calculators.js';
import { destinationRules } from './shipping/destination-rules.js';
import { basicTax } from './tax/basic-tax.js';

/** A registry that holds the core's defaults, for extensions to add to. */
export function coreStrategies(): StrategyRegistry {
  const strategies = new StrategyRegistry();
  strategies.register('catalogVisibility', accountCatalog);
  strategies.register('commissionCalculation', repRates);
  for (const condition of CORE_CONDITIONS) strategies.register('complianceCondition', condition);
  strategies.register('feeCalculation', storeFees);
  strategies.register('inventoryAllocation', preferredWarehouses);
  strategies.register('paymentEligibility', methodRules);
  strategies.register('priceCalculation', {
    name: 'standard',
    calculate: ({ items }) => items.map(standardPrice),
  });
  strategies.register('returnProcess', returnWindow);
  strategies.register('searchIndexing', postgresSearch());
  strategies.register('shippingCalculator', flatRate);
  strategies.register('shippingCalculator', byWeight);
  strategies.register('shippingCalculator', freeAbove);
  strategies.register('shippingEligibility', destinationRules);
  strategies.register('taxCalculation', basicTax);
  return strategies;
}
