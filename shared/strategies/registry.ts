import { z } from 'zod';
import type { AgeVerificationStrategy } from './age.js';
import type { ClaimPolicyStrategy } from './claims.js';
import type { CommissionCalculationStrategy } from './commission.js';
import type { CatalogVisibilityStrategy, ComplianceConditionStrategy } from './compliance.js';
import type { Settings, Strategy } from './context.js';
import type { EmailDeliveryStrategy, SmsDeliveryStrategy } from './delivery.js';
import type { FeeCalculationStrategy } from './fee.js';
import type { FileStorageStrategy } from './files.js';
import type { FraudScoringStrategy } from './fraud.js';
import type { InventoryAllocationStrategy } from './inventory.js';
import type { OrderProcessStrategy } from './order.js';
import type { PaymentEligibilityStrategy, PaymentProcessStrategy } from './payment.js';
import type { PriceCalculationStrategy } from './price.js';
import type { ReturnProcessStrategy } from './returns.js';
import type { SearchIndexingStrategy } from './search.js';
import type {
  ShippingCalculatorStrategy,
  ShippingCarrierStrategy,
  ShippingEligibilityStrategy,
} from './shipping.js';
import type { StaffSignOnStrategy } from './sign-on.js';
import type { TaxCalculationStrategy } from './tax.js';

/** Every decision that an extension can take over. `Config` is that extension's settings. */
export interface StrategyKinds<Config = Settings> {
  ageVerification: AgeVerificationStrategy<Config>;
  catalogVisibility: CatalogVisibilityStrategy<Config>;
  claimPolicy: ClaimPolicyStrategy<Config>;
  commissionCalculation: CommissionCalculationStrategy<Config>;
  complianceCondition: ComplianceConditionStrategy<Config>;
  emailDelivery: EmailDeliveryStrategy<Config>;
  feeCalculation: FeeCalculationStrategy<Config>;
  fileStorage: FileStorageStrategy<Config>;
  fraudScoring: FraudScoringStrategy<Config>;
  inventoryAllocation: InventoryAllocationStrategy<Config>;
  orderProcess: OrderProcessStrategy<Config>;
  paymentEligibility: PaymentEligibilityStrategy<Config>;
  paymentProcess: PaymentProcessStrategy;
  priceCalculation: PriceCalculationStrategy<Config>;
  returnProcess: ReturnProcessStrategy<Config>;
  searchIndexing: SearchIndexingStrategy<Config>;
  shippingCalculator: ShippingCalculatorStrategy;
  shippingCarrier: ShippingCarrierStrategy;
  shippingEligibility: ShippingEligibilityStrategy<Config>;
  smsDelivery: SmsDeliveryStrategy<Config>;
  staffSignOn: StaffSignOnStrategy<Config>;
  taxCalculation: TaxCalculationStrategy<Config>;
}

export type StrategyKind = keyof StrategyKinds;

/** The methods that a strategy must have, checked when an extension without types registers one. */
const REQUIRED_METHODS: { [Kind in StrategyKind]: Array<keyof StrategyKinds[Kind]> } = {
  ageVerification: ['verifyAge', 'validateToken'],
  catalogVisibility: ['accessOf'],
  claimPolicy: ['formFor'],
  commissionCalculation: ['calculate'],
  complianceCondition: [],
  emailDelivery: ['send'],
  feeCalculation: ['calculate'],
  fileStorage: ['put', 'get', 'delete'],
  fraudScoring: [],
  inventoryAllocation: ['allocate'],
  orderProcess: [],
  paymentEligibility: ['isEligible'],
  paymentProcess: ['authorize', 'capture', 'void', 'refund', 'lookUp', 'inspect'],
  priceCalculation: ['calculate'],
  returnProcess: ['review'],
  searchIndexing: ['search', 'facets'],
  shippingCalculator: ['calculate'],
  shippingCarrier: ['rates'],
  shippingEligibility: ['isEligible'],
  smsDelivery: ['send'],
  staffSignOn: ['terms', 'begin', 'finish'],
  taxCalculation: ['calculate'],
};

export const STRATEGY_KINDS = Object.keys(REQUIRED_METHODS) as StrategyKind[];

/** Their settings live on a method or a provider, and are checked against the strategy's `config`. */
const CONFIGURABLE: StrategyKind[] = ['paymentProcess', 'shippingCalculator', 'shippingCarrier'];

/** The extensions that are on in a channel. */
export interface ChannelFilter {
  extensions: { has(name: string): boolean };
}

interface Registration {
  kind: StrategyKind;
  strategy: Strategy;
  extension?: string;
}

export class StrategyRegistry {
  readonly #registrations: Registration[] = [];

  /** A strategy with no extension is a core default, and passes every channel's filter. */
  register<Kind extends StrategyKind>(kind: Kind, strategy: StrategyKinds[Kind], extension?: string): void {
    if (!Object.hasOwn(REQUIRED_METHODS, kind)) {
      throw new TypeError(`"${kind}" is not one of ${STRATEGY_KINDS.join(', ')}`);
    }
    if (typeof strategy.name !== 'string') throw new TypeError(`its ${kind} strategy has no name`);
    const missing = REQUIRED_METHODS[kind].filter((method) => typeof strategy[method] !== 'function');
    if (missing.length > 0) throw new TypeError(`its ${kind} strategy lacks ${missing.join(', ')}`);
    if (CONFIGURABLE.includes(kind) && !('config' in strategy && strategy.config instanceof z.ZodObject))
      throw new TypeError(`its ${kind} strategy lacks config, which must be a z.object()`);
    if (kind === 'complianceCondition' && 'matchesProduct' in strategy === 'matchesViewer' in strategy) {
      throw new TypeError(`its ${kind} strategy needs either matchesProduct or matchesViewer`);
    }
    this.#registrations.push({ kind, strategy, extension });
  }

  /** Every strategy of the kind, in the order they were registered. */
  resolveAll<Kind extends StrategyKind>(kind: Kind, channel?: ChannelFilter): Array<StrategyKinds[Kind]> {
    return this.#registrations
      .filter((entry) => entry.kind === kind)
      .filter(({ extension }) => !channel || extension === undefined || channel.extensions.has(extension))
      .map(({ strategy }) => strategy as StrategyKinds[Kind]);
  }

  /** The last one registered, or the last one with that name. */
  resolve<Kind extends StrategyKind>(
    kind: Kind,
    { channel, name }: { channel?: ChannelFilter; name?: string } = {},
  ): StrategyKinds[Kind] | undefined {
    return this.resolveAll(kind, channel).findLast(
      (strategy) => name === undefined || strategy.name === name,
    );
  }

  extensionOf(strategy: Strategy): string | undefined {
    return this.#registrations.find((entry) => entry.strategy === strategy)?.extension;
  }

  kindOf(strategy: Strategy): string {
    return this.#registrations.find((entry) => entry.strategy === strategy)?.kind ?? 'strategy';
  }

  providedBy(extension: string): Array<{ kind: StrategyKind; strategy: Strategy }> {
    return this.#registrations.filter((entry) => entry.extension === extension);
  }
}
