import { randomInt } from 'node:crypto';
import type { RequestHandler } from 'express';
import { answerRetryLater } from '../route-access.js';

/**
 * Turns a request away, unread, while `most` are being worked on. One counts from when its body has arrived, so slow
 * senders cannot take the places. It counts until `response.locals.work` has ended, since work goes on after a client leaves.
 */
export function shedOverload(most: number, allowOrigins: RequestHandler): RequestHandler {
  let underWay = 0;
  return (request, response, next) => {
    if (underWay >= most) {
      const message = `The server is busy with ${most} requests, and did nothing with this one. Try again shortly.`;
      // At different times, so that they do not all come back at once.
      return allowOrigins(request, response, () => answerRetryLater(response, 503, message, randomInt(1, 4)));
    }
    function count(): void {
      if (response.closed) return;
      underWay++;
      const release = () => underWay--;
      response.once('close', () => void Promise.resolve(response.locals.work).then(release, release));
    }
    if (Number(request.get('content-length')) > 0 || request.get('transfer-encoding'))
      request.once('end', count);
    else count();
    return next();
  };
}
