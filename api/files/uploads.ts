import { randomUUID } from 'node:crypto';
import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import { GraphQLError } from 'graphql';
import { deleteFile, getFile, putFile } from '../../shared/files/storage.js';
import { IMAGE_KINDS, imageTypeOf } from '../../shared/files/image-type.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { answerError } from '../route-access.js';
import { startWorkflow } from '../workflows.js';

/** The body is the file itself. */
export const readUpload = (megabytes: number) => express.raw({ type: () => true, limit: `${megabytes}mb` });

export const contentOf = (request: Request): Buffer =>
  (request.body as Buffer | undefined) ?? Buffer.alloc(0);

/** Where the upload is no picture, it answers the request and gives nothing. */
export function pictureOf(request: Request, response: Response) {
  const content = contentOf(request);
  const contentType = imageTypeOf(content);
  if (contentType) return { content, contentType };
  answerError(response, 415, request.is('multipart') ? NOT_A_FORM : `The file is not ${IMAGE_KINDS}.`);
}

export const NOT_A_FORM = 'Send the file itself as the body, not a form.';

/** Stores the file, and has it deleted after a day unless something refers to it by then. Gives its key. */
export async function keepForADay(
  engine: Engine,
  folder: string,
  content: Buffer,
  contentType: string,
): Promise<string> {
  const id = randomUUID();
  const key = await putFile(engine, { path: `${folder}/${id}`, content, contentType });
  try {
    await startWorkflow(engine, 'expireUploadWorkflow', {
      workflowId: `upload-${id}`,
      args: [key],
      startDelay: '1 day',
    });
  } catch (error) {
    await deleteFile(engine, key);
    throw error;
  }
  return key;
}

/** Has a file deleted that nothing refers to any more. */
export const dropFile = (engine: Engine, key: string) =>
  startWorkflow(engine, 'expireUploadWorkflow', { workflowId: `drop-${key}`, args: [key] });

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

const STATUSES: Record<string, number> = { UNAUTHENTICATED: 401, FORBIDDEN: 403, BAD_REQUEST: 400 };

export const explainUploadErrors =
  (tooLarge: string): ErrorRequestHandler =>
  (error: { type?: string }, _request, response, next) => {
    if (error instanceof GraphQLError)
      return answerError(response, STATUSES[error.extensions.code as string] ?? 503, error.message);
    if (error.type !== 'entity.too.large') return next(error);
    answerError(response, 413, tooLarge);
  };
