import { randomUUID } from 'node:crypto';
import express, { Router, type ErrorRequestHandler } from 'express';
import { GraphQLError } from 'graphql';
import { deleteFile, putFile } from '../../shared/files/storage.js';
import { textFault } from '../../shared/files/text-content.js';
import { IMPORT_PERMISSIONS } from '../../shared/import/kinds.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { answerError, staffOnly } from '../route-access.js';
import { startWorkflow } from '../workflows.js';

/** Keeps the file for a day, so that a dry run and the import itself can share it. */
async function keepImportFile(engine: Engine, content: Buffer): Promise<string> {
  const id = randomUUID();
  const key = await putFile(engine, { path: `imports/${id}`, content, contentType: 'text/csv' });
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

/** The body is the file itself. No route gives an uploaded file back. */
export function uploadRoutes(engine: Engine): Router {
  const megabytes = engine.config.PAWL_MAX_UPLOAD_MB;
  const explain: ErrorRequestHandler = (error: { type?: string }, _request, response, next) => {
    if (error instanceof GraphQLError) return answerError(response, 503, error.message);
    if (error.type !== 'entity.too.large') return next(error);
    answerError(
      response,
      413,
      `The file is larger than ${megabytes} MB. Split it, or raise PAWL_MAX_UPLOAD_MB.`,
    );
  };

  return Router()
    .post(
      '/imports',
      staffOnly(engine, Object.values(IMPORT_PERMISSIONS)),
      express.raw({ type: () => true, limit: `${megabytes}mb` }),
      async (request, response) => {
        const content = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
        const fault = request.is('multipart')
          ? 'Send the file itself as the body, not a form.'
          : textFault(content);
        if (fault) return answerError(response, 415, fault);
        response.status(201).json({ key: await keepImportFile(engine, content) });
      },
    )
    .use(explain);
}
