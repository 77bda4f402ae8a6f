import { z } from 'zod';
import { readPlace } from '../../shared/addresses/regions.js';
import { checkConditions } from '../../shared/compliance/check-conditions.js';
import { allOf, productTest, viewerAnswer } from '../../shared/compliance/conditions.js';
import { judgeProducts } from '../../shared/compliance/judge.js';
import { byPriority } from '../../shared/compliance/rules.js';
import { Account, CustomerGroup, Product, User } from '../../shared/db/entities/index.js';
import { productFacts } from '../../shared/db/reads/product-facts.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import { conditionsInput } from '../../shared/store/compliance-input.js';
import type { Viewer } from '../../shared/strategies/compliance.js';
import type { Context } from '../context.js';
import type { QueryExplainComplianceArgs } from '../generated/types.js';

const PREVIEW_PAGE = 2000;
const EXAMPLES = 20;

async function namedViewer(
  { db }: Context,
  { customerEmail, location, ...named }: QueryExplainComplianceArgs,
): Promise<Viewer> {
  const missing = (what: string, field: string) => refuse('NOT_FOUND', `There is no such ${what}.`, field);
  const user = customerEmail
    ? ((await db.findOne(User, { email: customerEmail.trim().toLowerCase() })) ??
      missing('customer', 'customerEmail'))
    : undefined;
  const code = named.account ?? user?.account;
  const account = code ? ((await db.findOne(Account, { code })) ?? missing('account', 'account')) : undefined;
  if (named.group && (await db.count(CustomerGroup, { code: named.group })) === 0)
    missing('customer group', 'group');
  const place = location
    ? (readPlace(location) ?? refuse('INVALID_INPUT', 'Write it like US or US-UT.', 'location'))
    : undefined;
  // Whoever is in a group is signed in.
  const customerId = user?.id ?? (named.group ? 'any' : undefined);
  return { customerId, account: account?.code, group: named.group ?? account?.group ?? user?.group, place };
}

export async function explainCompliance(context: Context, args: QueryExplainComplianceArgs) {
  const { db, engine, settings } = context;
  const { id } =
    (await db.findOne(Product, { slug: args.slug })) ??
    refuse('NOT_FOUND', 'There is no such product.', 'slug');
  const viewer = await namedViewer(context, args);
  const [[product], [verdict]] = await Promise.all([
    productFacts(db, { ids: [id] }),
    judgeProducts(context, viewer, [id]),
  ]);

  const rules = settings.complianceRules.filter(({ enabled }) => enabled).sort(byPriority);
  const explained = rules.map(async (rule) => ({
    rule,
    matches: verdict!.matches.some((match) => match.rule === rule),
    conditions: await Promise.all(
      rule.conditions.map(async (condition) => ({
        condition,
        holds: allOf([
          productTest(engine, [condition])(product!),
          await viewerAnswer(context, condition, viewer),
        ]),
      })),
    ),
  }));
  return { compliance: verdict, accessible: verdict!.accessible, rules: await Promise.all(explained) };
}

export async function previewRule({ db, engine }: Context, args: unknown) {
  const { conditions } = parseInput(z.object({ conditions: conditionsInput }), args);
  const test = productTest(engine, await checkConditions(engine, db, conditions));
  const preview = { productCount: 0, examples: [] as string[] };
  for (let after: string | undefined = '0'; after !== undefined;) {
    const page = await productFacts(db, { after, limit: PREVIEW_PAGE });
    const touched = page.filter((product) => test(product) !== false);
    preview.productCount += touched.length;
    preview.examples.push(...touched.slice(0, EXAMPLES - preview.examples.length).map(({ slug }) => slug));
    after = page.at(PREVIEW_PAGE - 1)?.position;
  }
  return preview;
}
