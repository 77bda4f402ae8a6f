import { about, PAY_AT_ONCE, shippedOrder, succeed } from '../../after-sale/helpers.js';

/** Staff enter the request, and then take each of the steps. */
const request =
  (kind, start, steps) =>
  async ({ guest, owner }) => {
    await owner.apply({ channels: [{ code: 'protected', extensions: { package_protection: {} } }] });
    const order = await shippedOrder({ owner }, guest.in('protected'), { CORK: 2 }, PAY_AT_ONCE);
    const { id } = await succeed(owner, start, about(order, { CORK: 1 }));
    for (const step of steps) await succeed(owner, step, { [`${kind}Id`]: id });
    return { id: `${kind}-${id}` };
  };

export const AFTER_SALE_PATHS = {
  'claim-approved': request('claim', 'submitClaim', ['approveClaim']),
  'claim-rejected': request('claim', 'submitClaim', ['rejectClaim']),
  'return-received': request('return', 'requestReturn', ['receiveReturn']),
  'return-rejected': request('return', 'requestReturn', ['rejectReturn']),
};
