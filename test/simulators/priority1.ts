import { z } from 'zod';
import { reject, Simulator } from './server.js';

export const PRIORITY1_KEY = 'priority1-key';

const zip = z.string().regex(/^\d{5}$/);
const size = z.number().positive();
const request = z.strictObject({
  originZipCode: zip,
  destinationZipCode: zip,
  pickupDate: z.string().regex(/^\d{4}-\d\d-\d\dT00:00:00$/),
  items: z
    .array(
      z.strictObject({
        freightClass: z.enum(
          '50 55 60 65 70 77.5 85 92.5 100 110 125 150 175 200 250 300 400 500'.split(' '),
        ),
        packagingType: z.literal('Pallet'),
        units: z.int().positive(),
        pieces: z.int().positive(),
        totalWeight: size,
        length: size,
        width: size,
        height: size,
        isStackable: z.boolean(),
        isHazardous: z.boolean(),
        isUsed: z.boolean(),
        isMachinery: z.boolean(),
      }),
    )
    .min(1),
  apiConfiguration: z.strictObject({ timeout: z.int().positive() }),
});

const quote = (carrierCode, carrierName, serviceLevel, transitDays, total) => ({
  id: 11,
  carrierCode,
  carrierName,
  serviceLevel,
  transitDays,
  rateQuoteDetail: { total, charges: [] },
});

/** Prices are for each pallet. No carrier goes to Alaska, and one goes only to Miami. */
export const priority1Simulator = () =>
  new Simulator({
    'POST /v2/ltl/quotes/rates'({ headers, json }) {
      if (headers['x-api-key'] !== PRIORITY1_KEY) reject(401);
      const { data, error } = request.safeParse(json);
      if (error) reject(500, [{ severity: 'Error', text: error.message, source: 'SYSTEM' }]);
      const pallets = data.items.length;
      const rateQuotes = [
        quote('FXFE', 'FedEx Freight', 'FEDEX_FREIGHT_PRIORITY', null, 450 * pallets),
        quote('SAIA', 'Saia', 'STANDARD', 3, 312.5 * pallets),
        quote('EXLA', 'Estes', 'STD', 4, 380 * pallets),
        quote('WARD', 'Ward', 'STD', 4, 0),
        ...(data.destinationZipCode === '33166' ? [quote('SUNF', 'Sunshine Freight', 'STD', 1, 200)] : []),
      ];
      const invalidRateQuotes = [
        { carrierCode: 'ODFL', errorMessages: [{ severity: 'Error', text: '<b>No</b>' }] },
      ];
      return {
        json: {
          id: 1,
          rateQuotes: data.destinationZipCode.startsWith('99') ? null : rateQuotes,
          invalidRateQuotes,
        },
      };
    },
  });
