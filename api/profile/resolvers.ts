import { z } from 'zod';
import { DEFAULT_PROFILE, profileInput } from '../../shared/auth/profile-input.js';
import { Credential, StaffProfile } from '../../shared/db/entities/index.js';
import { uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import { requireStaff } from '../access.js';
import { changePassword, requireSession } from '../auth/sessions.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { runCommand } from '../workflows.js';
import { updateProfile } from './update.js';

export const profileResolvers: Resolvers = {
  Query: {
    async myPreferences(_root, _args, context) {
      const profile = await context.db.findOne(StaffProfile, { userId: requireStaff(context) });
      return {
        ...(profile ?? DEFAULT_PROFILE),
        avatarVersion: profile?.avatar?.key.split('/').at(-1),
        hasPassword: Boolean(context.user?.passwordHash),
      };
    },
    myChannels(_root, _args, context) {
      requireStaff(context);
      return context.settings.channels;
    },
    async mySessions(_root, _args, { db, caller, credential }) {
      const sessions = await db.find(
        Credential,
        { userId: caller.userId, kind: 'session', expiresAt: { $gt: new Date() } },
        { orderBy: { createdAt: 'desc' } },
      );
      return sessions.map(({ id, createdAt, expiresAt }) => ({
        id,
        createdAt,
        expiresAt: expiresAt!,
        current: id === credential?.id,
      }));
    },
  },
  Mutation: {
    updateMyProfile(_root, { input }, context) {
      requireStaff(context);
      return withProblems(() => updateProfile(context, parseInput(profileInput, input)));
    },
    changeMyPassword: (_root, args, context) => withProblems(() => changePassword(context, args)),
    endMySession: (_root, args, context) =>
      withProblems(async () => {
        const { userId } = requireSession(context);
        const { id } = parseInput(z.object({ id: uuid }), args);
        if ((await context.db.count(Credential, { id, userId, kind: 'session' })) === 0)
          refuse('NOT_FOUND', 'You have no such session.', 'id');
        await runCommand(context, 'signOut', { credentialId: id });
      }),
  },
};
