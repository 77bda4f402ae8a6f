import { randomUUID } from 'node:crypto';
import express, { type ErrorRequestHandler, type Request } from 'express';
import { GraphQLError } from 'graphql';
import { deleteFile, putFile } from '../../shared/files/storage.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { answerError } from '../route-access.js';
import { startWorkflow } from '../workflows.js';

/** The body is the file itself. */
export const readUpload = (megabytes: number) => express.raw({ type: () => true, limit: `${megabytes}mb` });

export const contentOf = (request: Request): Buffer =>
  (request.body as Buffer | undefined) ?? Buffer.alloc(0);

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

const STATUSES: Record<string, number> = { UNAUTHENTICATED: 401, FORBIDDEN: 403, BAD_REQUEST: 400 };

export const explainUploadErrors =
  (tooLarge: string): ErrorRequestHandler =>
  (error: { type?: string }, _request, response, next) => {
    if (error instanceof GraphQLError)
      return answerError(response, STATUSES[error.extensions.code as string] ?? 503, error.message);
    if (error.type !== 'entity.too.large') return next(error);
    answerError(response, 413, tooLarge);
  };
