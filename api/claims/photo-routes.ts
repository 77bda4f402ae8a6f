import { Router, type RequestHandler } from 'express';
import { claimFormOf } from '../../shared/after-sale/claim-form.js';
import { countersOf } from '../../shared/rates/counters.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { findRequest } from '../after-sale/requests.js';
import { createContext } from '../context.js';
import { pictureOf, sendPicture } from '../files/pictures.js';
import { explainUploadErrors, keepForADay, readUpload } from '../files/uploads.js';
import { countCall } from '../limits/rates.js';
import { findOwnOrder, scopeOf } from '../orders/reads.js';
import { answerError, answerRetryLater } from '../route-access.js';
import { signPhotoKey } from './photo-keys.js';
import { CLAIMS } from './resolvers.js';

const MAX_MB = 10;
const GUEST_HEADER = 'pawl-checkout';

/** Only those who may see an order can add a photo for it, or look at one. */
export function claimPhotoRoutes(engine: Engine, allowOrigins: RequestHandler): Router {
  const ownProtectedOrder: RequestHandler<{ orderId: string }> = async (request, response, next) => {
    const context = await createContext(engine, request);
    const order = await findOwnOrder(context, request.params.orderId, request.get(GUEST_HEADER));
    if (!order) return answerError(response, 404, 'There is no such order.');
    if (!(await claimFormOf(scopeOf(order, context), order)))
      return answerError(response, 409, 'The order is not protected.');
    const excess = await countCall(engine, countersOf(engine, 'PAWL_RATE_CLAIM_PHOTOS', { order: order.id }));
    if (excess) return answerRetryLater(response, 429, excess.message, excess.retryAfterSeconds);
    response.locals.orderId = order.id;
    next();
  };

  return Router()
    .use(['/uploads/claim-photos', '/claims'], allowOrigins)
    .post(
      '/uploads/claim-photos/:orderId',
      ownProtectedOrder,
      readUpload(MAX_MB),
      async (request, response) => {
        const picture = pictureOf(request, response);
        if (!picture) return;
        const { content, contentType } = picture;
        const key = await keepForADay(engine, 'claims', content, contentType);
        response
          .status(201)
          .json({ key: signPhotoKey(engine, response.locals.orderId as string, { key, contentType }) });
      },
    )
    .get('/claims/:id/photos/:index', async (request, response) => {
      const { id, index } = request.params;
      const claim = await findRequest(
        await createContext(engine, request),
        CLAIMS,
        id,
        request.get(GUEST_HEADER),
      );
      const photo = claim?.photos[Number(index)];
      await sendPicture(engine, response, photo, 'private, no-store', 'There is no such photo.');
    })
    .use(explainUploadErrors(`The photo is larger than ${MAX_MB} MB.`));
}
