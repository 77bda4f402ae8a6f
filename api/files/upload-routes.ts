import { Router } from 'express';
import { textFault } from '../../shared/files/text-content.js';
import { IMPORT_PERMISSIONS } from '../../shared/import/kinds.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { answerError, staffOnly } from '../route-access.js';
import { contentOf, explainUploadErrors, keepForADay, NOT_A_FORM, readUpload } from './uploads.js';

/** A dry run and the import itself can share one upload. No route gives it back. */
export function uploadRoutes(engine: Engine): Router {
  const megabytes = engine.config.PAWL_MAX_UPLOAD_MB;
  return Router()
    .post(
      '/imports',
      staffOnly(engine, Object.values(IMPORT_PERMISSIONS)),
      readUpload(megabytes),
      async (request, response) => {
        const content = contentOf(request);
        const fault = request.is('multipart') ? NOT_A_FORM : textFault(content);
        if (fault) return answerError(response, 415, fault);
        response.status(201).json({ key: await keepForADay(engine, 'imports', content, 'text/csv') });
      },
    )
    .use(
      explainUploadErrors(`The file is larger than ${megabytes} MB. Split it, or raise PAWL_MAX_UPLOAD_MB.`),
    );
}
