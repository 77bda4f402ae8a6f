import { z } from 'zod';
import { mediaInput } from '../../shared/content/input.js';
import { Media } from '../../shared/db/entities/index.js';
import { mediaUses } from '../../shared/db/reads/media-uses.js';
import { uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { withProblems } from '../errors.js';
import { dropFile } from '../files/uploads.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { runCommand } from '../workflows.js';
import { tagsOf } from './pages.js';

/** With no host, so that what is stored outlives every change of address. */
export const mediaPath = (id: string): string => `/media/${id}`;

export const mediaResolvers: Resolvers = {
  Query: {
    async mediaLibrary(_root, { search, tag, ...args }, { db }) {
      const { limit, offset } = pageOf(args);
      const query = db.createQueryBuilder(Media).select('*').orderBy({ createdAt: 'desc', id: 'asc' });
      if (search) query.andWhere('(name ilike ? or alt ilike ?)', [containing(search), containing(search)]);
      if (tag) query.andWhere('tags @> to_jsonb(?::text)', [tag]);
      const [media, total] = await query.limit(limit, offset).getResultAndCount();
      return { media, total };
    },
    mediaUses: (_root, { id }, { db }) => (uuid.safeParse(id).success ? mediaUses(db, id) : []),
  },
  Mutation: {
    updateMedia: (_root, { input }, context) =>
      withProblems(() => runCommand(context, 'updateMedia', parseInput(mediaInput, input))),
    deleteMedia: (_root, args, context) =>
      withProblems(async () => {
        const { droppedFile } = await runCommand(
          context,
          'deleteMedia',
          parseInput(z.object({ id: uuid }), args),
        );
        await dropFile(context.engine, droppedFile);
      }),
  },
  Media: { url: ({ id }) => mediaPath(id), tags: tagsOf },
};
