import { DEFAULT_PROFILE, MAX_TABLES } from '../../shared/auth/profile-input.js';
import { lockName } from '../../shared/db/database.js';
import { StaffProfile, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';

export const updateProfile: Handler<'updateProfile'> = async ({ tx, caller }, change) => {
  const userId = caller.userId!;
  await lockName(tx, `email:${caller.email}`);
  if (change.name) await tx.nativeUpdate(User, { id: userId }, { name: change.name });

  const stored = await tx.findOne(StaffProfile, { userId });
  const before = stored ?? DEFAULT_PROFILE;
  const columnPreferences = { ...before.columnPreferences, ...change.columnPreferences };
  if (Object.keys(columnPreferences).length > MAX_TABLES)
    refuse('INVALID_INPUT', `Must have at most ${MAX_TABLES} tables.`, 'columnPreferences');
  const keptAvatar = change.avatar || change.removeAvatar ? undefined : stored?.avatar;
  await saveRows(tx, StaffProfile, [
    {
      userId,
      language: change.language ?? before.language,
      defaultLandingPage: change.defaultLandingPage ?? before.defaultLandingPage,
      columnPreferences,
      avatar: change.avatar ?? keptAvatar,
    },
  ]);
  return { droppedFile: keptAvatar ? undefined : stored?.avatar?.key };
};
