import type { GraphQLResolveInfo } from 'graphql';
import { passwordMatches } from '../../shared/auth/secrets.js';
import { User } from '../../shared/db/entities/index.js';
import { sealConfig } from '../../shared/extensions/config.js';
import { parseInput } from '../../shared/input/parse.js';
import { mapFields, within } from '../../shared/problems.js';
import {
  SECTION_PERMISSIONS,
  SECTIONS,
  storeFile,
  type Section,
  type StoreFile,
} from '../../shared/store/store-file.js';
import { requirePermission } from '../access.js';
import { hashNewPassword } from '../auth/new-password.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import { prepareWebhook } from '../webhooks/prepare.js';
import { runCommand } from '../workflows.js';

/** Swaps passwords for their hashes and encrypts all settings, so that the workflow's history holds neither. */
async function protectSecrets(context: Context, file: StoreFile): Promise<void> {
  const { db, engine } = context;
  const listed = (path: string, users: Array<{ email: string; password?: string }> = []) =>
    users.map((user, index) => ({ user, field: `${path}.${index}.password` }));
  const members = (file.accounts ?? []).flatMap(({ users }, index) =>
    listed(`accounts.${index}.users`, users),
  );
  for (const { user, field } of [
    ...listed('staff', file.staff),
    ...listed('customers', file.customers),
    ...members,
  ]) {
    if (user.password === undefined) continue;
    // A password that has not changed keeps its hash, and so its user's sessions.
    const stored = (await db.findOne(User, { email: user.email }))?.passwordHash;
    user.password =
      stored && (await passwordMatches(user.password, stored))
        ? stored
        : await hashNewPassword(context, user.password, field);
  }
  const switches = (file.channels ?? []).flatMap(({ extensions = {} }) => Object.values(extensions));
  const { shippingProviders = [], shippingMethods = [], paymentMethods = [] } = file;
  for (const entry of [...switches, ...shippingProviders, ...shippingMethods, ...paymentMethods]) {
    if (entry.config) entry.config = sealConfig(entry.config, engine.keys) as typeof entry.config;
  }
}

export async function applyStore(context: Context, input: unknown, action?: string): Promise<void> {
  const sections = SECTIONS.filter((section) => (input as StoreFile | null)?.[section]?.length);
  // Before the file is checked: any customer can send one, and megabytes of HTML take seconds to clean.
  for (const section of sections) requirePermission(context.caller, SECTION_PERMISSIONS[section]);
  const file = parseInput(storeFile, input);
  if (sections.length === 0) return;
  if (file.channels?.some(({ extensions }) => extensions))
    requirePermission(context.caller, 'extensions.manage');
  if (file.accounts?.some(({ salesRep }) => salesRep !== undefined))
    requirePermission(context.caller, 'commissions.edit');
  await protectSecrets(context, file);
  for (const [index, change] of (file.webhooks ?? []).entries())
    await within(`webhooks.${index}`, () => prepareWebhook(context.engine, change));
  await runCommand(context, 'applyStore', file, action);
}

/** The resolver of a mutation that saves one entry, exactly as a store file would. */
export const saveOne =
  (section: Section) =>
  (_root: unknown, { input }: { input: unknown }, context: Context, { fieldName }: GraphQLResolveInfo) =>
    withProblems(() =>
      mapFields(
        (field) => field?.split('.').slice(2).join('.') || undefined,
        () => applyStore(context, { [section]: [input] }, fieldName),
      ),
    );
