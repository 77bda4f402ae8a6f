import { z } from 'zod';
import { reject, Simulator } from './server.js';

export const ONTRAC = {
  wsid: 'WS1',
  wskey: 'ontrac/key',
  customer_branch: 'ABCDEF01',
  origin_postal_code: '90040',
};

const filled = z.string().min(1);
const address = z.object({
  Contact: filled,
  StreetAddress: filled,
  City: filled,
  State: z.string().length(2),
  PostalCode: z.string().regex(/^\d{5}$/),
  ISOCountryCode: z.literal('US'),
});
const piece = z
  .looseObject({
    ContainerType: z.literal('CustomPackaging'),
    Weight: z.number().positive(),
    WeightUnitOfMeasurement: z.literal('lbs'),
  })
  .refine((given) =>
    [0, 4].includes(['Length', 'Width', 'Height', 'UnitOfMeasurement'].filter((key) => given[key]).length),
  );
const request = z.strictObject({
  CustomerBranch: z.literal(ONTRAC.customer_branch),
  TenderDateTime: z.iso.datetime().refine((time) => new Date(time) > new Date()),
  TenderAt: address,
  DeliverTo: address,
  Pieces: z.array(piece).min(1),
});

const fail = (status, ErrorMessage) => reject(status, { Error: true, ErrorMessage });

/** Ground costs 7.10, 0.80 and 0.50 a pound, and takes two days. Alaska is not served. */
export const ontracSimulator = () =>
  new Simulator({
    'POST /Method/ServicesAndCharges/v3/json/:wsid/:wskey'({ params, json }) {
      if (params.wsid !== ONTRAC.wsid || params.wskey !== ONTRAC.wskey) fail(401, 'Unauthorized');
      const { TenderAt, DeliverTo, TenderDateTime, Pieces } =
        request.safeParse(json).data ?? fail(400, 'InvalidRequest');
      if (DeliverTo.State === 'AK' || TenderAt.PostalCode !== ONTRAC.origin_postal_code) fail(400, 'NoRate');
      const amounts = [7.1, '0.80', Math.ceil(Pieces[0].Weight) / 2];
      const service = (Amounts) => ({
        UTCExpectedDeliveryBy: new Date(Date.parse(TenderDateTime) + 48 * 3600_000)
          .toISOString()
          .slice(0, 19),
        Charges: Amounts.map((Amount) => ({ ChargeCode: 'BS', Amount, Currency: 'USD' })),
      });
      return { json: { Error: false, ServicesAndCharges: { XPRS: service([30]), GRND: service(amounts) } } };
    },
  });
