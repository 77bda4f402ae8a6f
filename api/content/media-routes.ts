import { randomUUID } from 'node:crypto';
import { Router, type RequestHandler } from 'express';
import { mediaInput } from '../../shared/content/input.js';
import { Media } from '../../shared/db/entities/index.js';
import { IMAGE_KINDS } from '../../shared/files/image-type.js';
import { uuid } from '../../shared/input/fields.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { createContext } from '../context.js';
import { pictureOf, sendPicture } from '../files/pictures.js';
import { explainUploadErrors, keepForADay, readUpload } from '../files/uploads.js';
import { answerError, staffOnly } from '../route-access.js';
import { runCommand } from '../workflows.js';
import { mediaPath } from './media.js';

const MAX_MB = 10;
/** Few browsers can show HEIC. */
const SHOWN_EVERYWHERE = IMAGE_KINDS.filter((kind) => kind !== 'HEIC');

export const mediaRoutes = (engine: Engine, allowOrigins: RequestHandler): Router =>
  Router()
    .use(['/uploads/media', '/media'], allowOrigins)
    .post(
      '/uploads/media',
      staffOnly(engine, ['content.edit']),
      readUpload(MAX_MB),
      async (request, response) => {
        const picture = pictureOf(request, response, SHOWN_EVERYWHERE);
        if (!picture) return;
        const { content, contentType } = picture;
        const { name, alt } = request.query;
        const { data, error } = mediaInput.safeParse({ id: randomUUID(), name, alt });
        if (error)
          return answerError(response, 400, `${error.issues[0]!.path.join()}: ${error.issues[0]!.message}`);
        const context = await createContext(engine, request);
        const fileKey = await keepForADay(engine, 'media', content, contentType);
        await runCommand(context, 'addMedia', { ...data, fileKey, contentType, bytes: content.length });
        response.status(201).json({ id: data.id, url: mediaPath(data.id) });
      },
    )
    // It goes by the library's rows and not by file keys, so no other upload can be asked for.
    .get('/media/:id', async (request, response) => {
      const id = uuid.safeParse(request.params.id).data;
      const media = id ? await engine.db.findOne(Media, { id }) : null;
      const file = media && { key: media.fileKey, contentType: media.contentType };
      await sendPicture(
        engine,
        response,
        file,
        'public, max-age=31536000, immutable',
        'There is no such picture.',
      );
    })
    .use(explainUploadErrors(`The picture is larger than ${MAX_MB} MB.`));
