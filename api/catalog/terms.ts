import { z } from 'zod';
import { sqlOn } from '../../shared/db/database.js';
import { Attribute, Term } from '../../shared/db/entities/index.js';
import { TERM_USES } from '../../shared/db/reads/term-uses.js';
import { text } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { commandMutation } from '../command-mutation.js';
import type { Batch, Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers, TermUsage } from '../generated/types.js';
import { saveOne } from '../store/apply.js';
import { runCommand } from '../workflows.js';
import { variantsByProduct, type VariantView } from './reads.js';

const SECTIONS = {
  category: 'categories',
  collection: 'collections',
  brand: 'brands',
  trait: 'traits',
} as const;

/** A key that only variants have is in no row of `term`, hence the full join. */
const termUsage = ({ db }: Context, kind: keyof typeof TERM_USES) =>
  sqlOn(db)<TermUsage>(
    `with uses as (${TERM_USES[kind]}),
       counts as (select slug, count(distinct product_id)::int as products from uses group by slug),
       common as (
         select slug, (array_agg(value order by times desc, value))[1:50] as commonest
         from (select slug, value, count(*) as times from uses where value is not null group by 1, 2) as seen
         group by slug)
     select slug, coalesce(name, slug) as name, coalesce(products, 0) as "productCount",
            coalesce(commonest, '{}') as "values"
     from (select slug, name from term where kind = ?) as named
     full join counts using (slug) left join common using (slug)
     order by lower(coalesce(name, slug)), slug`,
    [kind],
  );

const readAttributes: Batch<Attribute[]> = async ({ db }, keys) => {
  const all = await db.findAll(Attribute, { orderBy: { name: 'asc', key: 'asc' } });
  return keys.map(() => all);
};
const attributesOf = (context: Context) => context.load(readAttributes, 'all');

const traitNames: Batch<string> = async ({ db }, keys) => {
  const terms = await db.find(Term, { kind: 'trait', slug: [...new Set(keys)] });
  return keys.map((key) => terms.find(({ slug }) => slug === key)?.name ?? key);
};

const ownValue = ({ traits }: VariantView, key: string) => (Object.hasOwn(traits, key) ? [traits[key]!] : []);

export const termResolvers: Resolvers = {
  Query: {
    terms: (_root, { kind }, context) => termUsage(context, kind),
    attributes: (_root, _args, context) => attributesOf(context),
  },
  Mutation: {
    saveTerm: (root, args, context, info) => saveOne(SECTIONS[args.kind])(root, args, context, info),
    deleteTerm: (_root, { kind, ...args }, context) =>
      withProblems(() =>
        runCommand(context, 'deleteTerm', { kind, ...parseInput(z.object({ slug: text(2000) }), args) }),
      ),
    saveAttribute: saveOne('attributes'),
    deleteAttribute: commandMutation('deleteAttribute', z.object({ key: text() })),
  },
  Trait: { name: ({ key }, _args, context) => context.load(traitNames, key) },
  Product: {
    async options({ id }, _args, context) {
      const [attributes, variants] = await Promise.all([
        attributesOf(context),
        context.load(variantsByProduct, id),
      ]);
      return attributes.flatMap(({ key, name, values }) => {
        const offered = variants.flatMap((variant) => (variant.enabled ? ownValue(variant, key) : []));
        const ordered = new Set([...values.filter((value) => offered.includes(value)), ...offered]);
        return ordered.size > 0 ? { key, name, values: [...ordered] } : [];
      });
    },
  },
  Variant: {
    options: async (variant, _args, context) =>
      (await attributesOf(context)).flatMap(({ key, name }) =>
        ownValue(variant, key).map((value) => ({ key, name, value })),
      ),
  },
};
