import { z } from 'zod';
import { pageBody } from '../../shared/content/input.js';
import { sqlOn } from '../../shared/db/database.js';
import { CmsPage, Term } from '../../shared/db/entities/index.js';
import { text } from '../../shared/input/fields.js';
import { requirePermission } from '../access.js';
import { termsBySlug } from '../catalog/reads.js';
import { commandMutation } from '../command-mutation.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';
import type { Resolvers, TagUsage } from '../generated/types.js';
import { saveOne } from '../store/apply.js';

interface Filter {
  slug?: string | string[];
  tag?: string | null;
  includeDrafts?: boolean | null;
}

export function selectPages({ db, channel, caller }: Context, { slug, tag, includeDrafts }: Filter) {
  const query = db.createQueryBuilder(CmsPage).select('*').orderBy({ title: 'asc', slug: 'asc' });
  if (includeDrafts) requirePermission(caller, 'content.view');
  else query.andWhere(`published and (channels = '[]' or channels @> to_jsonb(?::text))`, [channel.code]);
  if (slug !== undefined) query.andWhere({ slug });
  if (typeof tag === 'string') query.andWhere('tags @> to_jsonb(?::text)', [tag]);
  return query;
}

const tagsBySlug = termsBySlug('tag');
export const tagsOf = ({ tags }: { tags: string[] }, _args: unknown, context: Context) =>
  tags.map((slug) => context.load(tagsBySlug, slug));

const bySlug = z.object({ slug: text(2000) });

export const pageResolvers: Resolvers = {
  Query: {
    cmsPage: (_root, args, context) => selectPages(context, args).getSingleResult(),
    cmsPages: (_root, args, context) => selectPages(context, args).getResultList(),
    tag: async (_root, { slug }, context) =>
      (await selectPages(context, { tag: slug }).getCount()) > 0
        ? context.db.findOne(Term, { kind: 'tag', slug })
        : null,
    tags: (_root, _args, { db }) =>
      sqlOn(db)<TagUsage>(
        `select slug, name,
           (select count(*)::int from cms_page where tags @> to_jsonb(term.slug)) as "pageCount",
           (select count(*)::int from media where tags @> to_jsonb(term.slug)) as "mediaCount"
         from term where kind = 'tag' order by lower(name), slug`,
      ),
    previewHtml(_root, { body }) {
      const { data, error } = pageBody.safeParse(body);
      if (error) throw apiError('BAD_REQUEST', `body: ${error.issues[0]!.message}`);
      return data;
    },
  },
  Mutation: {
    saveCmsPage: saveOne('pages'),
    deleteCmsPage: commandMutation('deleteCmsPage', bySlug),
    saveTag: saveOne('tags'),
    deleteTag: commandMutation('deleteTag', bySlug),
  },
  CmsPage: { tags: tagsOf },
};
