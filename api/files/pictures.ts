import type { Request, Response } from 'express';
import { IMAGE_KINDS, imageTypeOf } from '../../shared/files/image-type.js';
import { getFile } from '../../shared/files/storage.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { answerError } from '../route-access.js';
import { contentOf, NOT_A_FORM } from './uploads.js';

/** Where the upload is no picture of those kinds, it answers the request and gives nothing. */
export function pictureOf(request: Request, response: Response, kinds = IMAGE_KINDS) {
  const content = contentOf(request);
  const contentType = imageTypeOf(content, kinds);
  if (contentType) return { content, contentType };
  const named = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(kinds);
  answerError(response, 415, request.is('multipart') ? NOT_A_FORM : `The file is not a ${named} picture.`);
}

/** `missing` is the message of the 404, for no picture and for one whose file is gone. */
export async function sendPicture(
  engine: Engine,
  response: Response,
  picture: { key: string; contentType: string } | null | undefined,
  cacheControl: string,
  missing: string,
): Promise<void> {
  let content: Uint8Array | undefined;
  try {
    content = picture ? await getFile(engine, picture.key) : undefined;
  } catch (err) {
    engine.logger.error({ err, key: picture?.key }, 'File storage did not give a picture back');
    return answerError(response, 503, 'The file store is not available. Try again later.');
  }
  if (!picture || !content) return answerError(response, 404, missing);
  response
    .set({
      'content-type': picture.contentType,
      'cache-control': cacheControl,
      'x-content-type-options': 'nosniff',
    })
    .send(Buffer.from(content));
}
