import { raw } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { can } from '../../shared/auth/caller.js';
import { newToken } from '../../shared/auth/secrets.js';
import { Credential, User } from '../../shared/db/entities/index.js';
import { knownPermissions } from '../../shared/extensions/activate.js';
import { code, email, optional, text, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { usersById } from '../accounts/reads.js';
import { commandMutation } from '../command-mutation.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { QueryStaffArgs, Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { saveOne } from '../store/apply.js';
import { runCommand } from '../workflows.js';
import { requestPasswordReset, resetPassword } from './password-reset.js';
import { signIn, signOut, signUp } from './sessions.js';
import { beginSignOn, finishSignOn, signOnProviders } from './sign-on.js';

const apiKeyInput = z.object({ name: text(), permissions: optional(z.array(text())) });

const USER_SORTS = { email: 'email', name: 'name', active: 'active', created_at: 'createdAt' } as const;

const listUsers =
  (kind: User['kind']) =>
  async (_root: unknown, args: QueryStaffArgs, { db }: Context) => {
    const like = args.search ? { $ilike: containing(args.search) } : undefined;
    const where = {
      kind,
      ...(like && { $or: [{ email: like }, { name: like }] }),
      ...(args.role && { [raw('jsonb_exists(roles, ?)', [args.role])]: true }),
      ...(typeof args.active === 'boolean' && { active: args.active }),
    };
    const orderBy = sortOf(args, USER_SORTS, { email: 'asc' });
    const [users, total] = await db.findAndCount(User, where, { ...pageOf(args), orderBy });
    return { users, total };
  };

export const authResolvers: Resolvers = {
  Query: {
    me: (_root, _args, { user }) => user,
    myPermissions: (_root, _args, { caller }) => caller.permissions,
    signOnProviders: (_root, _args, context) => signOnProviders(context),
    apiKeys: (_root, _args, { db, caller }) =>
      db.find(
        Credential,
        { kind: 'api_key', ...(!can(caller, 'staff.manage') && { userId: caller.userId }) },
        { orderBy: { createdAt: 'asc' } },
      ),
    staff: listUsers('staff'),
    roles: (_root, _args, { settings }) => settings.roles,
    permissions: (_root, _args, { engine }) =>
      Object.entries(knownPermissions(engine.extensions)).map(([codename, description]) => ({
        codename,
        description,
      })),
  },
  Mutation: {
    signUp: (_root, args, context) => withProblems(() => signUp(context, args)),
    signIn: (_root, args, context) => withProblems(() => signIn(context, args)),
    beginSignOn: (_root, args, context) => withProblems(() => beginSignOn(context, args)),
    finishSignOn: (_root, args, context) => withProblems(() => finishSignOn(context, args)),
    unlinkSignOn: commandMutation('unlinkSignOn', z.object({ email })),
    signOut: (_root, _args, context) => withProblems(() => signOut(context)),
    requestPasswordReset: (_root, args, context) => withProblems(() => requestPasswordReset(context, args)),
    resetPassword: (_root, args, context) => withProblems(() => resetPassword(context, args)),
    createApiKey: (_root, args, context) =>
      withProblems(async () => {
        const { token, tokenHash } = newToken('key');
        const input = { ...parseInput(apiKeyInput, args), email: context.caller.email!, tokenHash };
        return { ...(await runCommand(context, 'createApiKey', input)), token };
      }),
    revokeApiKey: commandMutation('revokeApiKey', z.object({ id: uuid })),
    saveRole: saveOne('roles'),
    deleteRole: commandMutation('deleteRole', z.object({ code })),
    saveStaff: saveOne('staff'),
    saveCustomer: saveOne('customers'),
  },
  ApiKey: {
    user: async ({ userId }, _args, context) => (await context.load(usersById, userId))!,
  },
};
