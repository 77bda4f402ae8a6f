import {
  Decimal,
  parcelOf,
  sum,
  VendorError,
  vendorHttp,
  z,
  type Address,
  type Consignment,
  type ShippingCarrierStrategy,
  type StrategyContext,
} from 'pawl/extension';
import { config, type Config } from './config.js';

const GROUND = { service: 'GRND', name: 'OnTrac Ground' };
const DAY_MS = 24 * 3600_000;

const service = z.object({
  UTCExpectedDeliveryBy: z.string().nullish(),
  Charges: z.array(
    z.object({
      Amount: z.union([z.number(), z.string().regex(/^-?\d+(\.\d+)?$/)]),
      Currency: z.string().nullish(),
    }),
  ),
});
const reply = z.union([
  z.object({ Error: z.literal(true), ErrorMessage: z.string().nullish() }),
  z.object({ Error: z.literal(false).optional(), ServicesAndCharges: z.object({ GRND: service.nullish() }) }),
]);
const noRate = z.object({ ErrorMessage: z.string().includes('NoRate') });

const serves = ({ country }: Address, { channel }: StrategyContext<Config>) =>
  country === 'US' && channel.currency === 'USD';

function requestFor({ address, items }: Consignment, settings: Config, tenderAt: Date) {
  const { pounds, inches } = parcelOf(items);
  return {
    CustomerBranch: settings.customer_branch,
    TenderDateTime: `${tenderAt.toISOString().slice(0, 19)}Z`,
    TenderAt: {
      Contact: settings.origin_name,
      Company: settings.origin_name,
      StreetAddress: settings.origin_street,
      Address2: '',
      City: settings.origin_city,
      State: settings.origin_state,
      PostalCode: settings.origin_postal_code,
      ISOCountryCode: 'US',
      Phone: settings.origin_phone ?? '',
    },
    DeliverTo: {
      Contact: address.name,
      Company: '',
      StreetAddress: address.line1,
      Address2: address.line2 ?? '',
      City: address.city,
      State: address.state,
      PostalCode: address.postalCode.slice(0, 5),
      ISOCountryCode: address.country,
      Phone: '',
    },
    Pieces: [
      {
        ContainerType: 'CustomPackaging',
        Weight: pounds,
        WeightUnitOfMeasurement: 'lbs',
        ...(inches && {
          Length: inches.length,
          Width: inches.width,
          Height: inches.height,
          UnitOfMeasurement: 'in',
        }),
        Description: 'Goods',
        Reference: '',
        ExpirationDate: new Date(tenderAt.getTime() + 30 * DAY_MS).toISOString().slice(0, 10),
        Attributes: [],
      },
    ],
  };
}

/** Undefined where OnTrac will not price the lane, which is no outage. */
async function quoteGround(
  consignment: Consignment,
  { config: settings, signal }: StrategyContext<Config>,
  tenderAt: Date,
) {
  const credentials = [settings.wsid!, settings.wskey!].map(encodeURIComponent).join('/');
  try {
    const answer = await vendorHttp({ vendor: 'OnTrac', baseUrl: settings.base_url, signal })({
      path: `/Method/ServicesAndCharges/v3/json/${credentials}`,
      json: requestFor(consignment, settings, tenderAt),
      reply,
    });
    if (answer.Error)
      throw new VendorError('OnTrac answered with an error.', { retryable: false, body: answer });
    return answer.ServicesAndCharges.GRND;
  } catch (error) {
    if (error instanceof VendorError && noRate.safeParse(error.body).success) return undefined;
    throw error;
  }
}

function fallback({ address, items }: Consignment, context: StrategyContext<Config>) {
  const { fallback_enabled, fallback_base, fallback_per_pound } = context.config;
  if (!fallback_enabled || !serves(address, context)) return [];
  const amount = new Decimal(fallback_per_pound).times(Math.ceil(parcelOf(items).pounds)).plus(fallback_base);
  return [{ ...GROUND, amount: amount.toString() }];
}

export const carrier: ShippingCarrierStrategy<Config> = {
  name: 'ontrac',
  config,
  fallback,
  async rates(consignment, context) {
    if (!serves(consignment.address, context)) return [];
    if (!context.config.wskey) return fallback(consignment, context);
    const tenderAt = new Date(Date.now() + DAY_MS);
    const ground = await quoteGround(consignment, context, tenderAt);
    if (!ground || ground.Charges.some(({ Currency }) => Currency && Currency.toUpperCase() !== 'USD'))
      return [];
    const amount = sum(ground.Charges.map(({ Amount }) => String(Amount)));
    if (amount.lte(0)) return [];
    const deliveredAt = Date.parse(ground.UTCExpectedDeliveryBy?.replace(/Z?$/, 'Z') ?? '');
    const days = Math.ceil((deliveredAt - tenderAt.getTime()) / DAY_MS);
    return [{ ...GROUND, amount: amount.toString(), transitDays: days > 0 ? days : undefined }];
  },
};
