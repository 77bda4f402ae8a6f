import { Router, type RequestHandler } from 'express';
import { StaffProfile } from '../../shared/db/entities/index.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { requireStaff } from '../access.js';
import { createContext, type Context } from '../context.js';
import { pictureOf, sendPicture } from '../files/pictures.js';
import { explainUploadErrors, keepForADay, readUpload } from '../files/uploads.js';
import { updateProfile } from './update.js';

const MAX_MB = 2;

export function avatarRoutes(engine: Engine): Router {
  const asStaff: RequestHandler = async (request, response, next) => {
    const context = await createContext(engine, request);
    requireStaff(context);
    response.locals.context = context;
    next();
  };

  return Router()
    .post('/uploads/avatar', asStaff, readUpload(MAX_MB), async (request, response) => {
      const picture = pictureOf(request, response);
      if (!picture) return;
      const { content, contentType } = picture;
      const key = await keepForADay(engine, 'avatars', content, contentType);
      await updateProfile(response.locals.context as Context, { avatar: { key, contentType } });
      response.status(201).json({ key });
    })
    .get('/avatars/me', asStaff, async (_request, response) => {
      const { userId } = (response.locals.context as Context).caller;
      const avatar = (await engine.db.findOne(StaffProfile, { userId }))?.avatar;
      await sendPicture(engine, response, avatar, 'private, no-cache', 'You have no picture.');
    })
    .use(explainUploadErrors(`The picture is larger than ${MAX_MB} MB.`));
}
