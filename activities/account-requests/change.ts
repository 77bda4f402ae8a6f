import { isDeepStrictEqual } from 'node:util';
import { LockMode } from '@mikro-orm/postgresql';
import {
  differencesOf,
  isOutdated,
  type AccountDetails,
  type DetailsChange,
} from '../../shared/account-requests/details.js';
import type { AskedChange } from '../../shared/account-requests/input.js';
import { Account, AccountRequest, type User } from '../../shared/db/entities/index.js';
import { readAccountDetails } from '../../shared/db/reads/account-details.js';
import { byCode } from '../../shared/db/store-settings.js';
import { isManager } from '../../shared/notifications/preferences.js';
import { mapFields, refuse } from '../../shared/problems.js';
import { assertLocationUnused, deleteLocation } from '../accounts/delete.js';
import { saveAccount } from '../accounts/save-accounts.js';
import type { CommandContext } from '../commands/context.js';
import { required } from '../store/patch.js';
import { takeLocationCode } from './location-code.js';

const MAX_PENDING = 20;

/** A form sends all of its fields, also those that were left as they are. */
const differing = <Asked extends object>(asked: Asked, stored: object) =>
  Object.fromEntries(
    Object.entries(asked).filter(
      ([key, value]) => value !== undefined && !isDeepStrictEqual(value, stored[key as keyof object]),
    ),
  ) as Partial<Asked>;

function changeOf(
  before: AccountDetails,
  { locations = [], removeLocations = [], ...own }: AskedChange,
): DetailsChange {
  const existing = (code: string, field: string) =>
    byCode(before.locations, code) ?? refuse('NOT_FOUND', `The account has no location "${code}".`, field);
  const taken = new Set(before.locations.map(({ code }) => code));
  return {
    ...differing(own, before),
    locations: locations.flatMap(({ code, ...asked }, index) => {
      const field = (key: string) => `locations.${index}.${key}`;
      const stored = code ? existing(code, field('code')) : undefined;
      if (asked.taxExempt) required(asked.address ?? stored?.address, field('address'));
      const changed = differing(asked, stored ?? {});
      if (!code) return { ...changed, code: takeLocationCode(required(asked.name, field('name')), taken) };
      return Object.keys(changed).length > 0 ? { ...changed, code } : [];
    }),
    removeLocations: [...new Set(removeLocations)].map(
      (code, index) => existing(code, `removeLocations.${index}`).code,
    ),
  };
}

export async function draftChange({ tx }: CommandContext, user: User, asked: AskedChange) {
  const { account } = user;
  if (!account || !isManager(user))
    refuse('NOT_ALLOWED', "Only an account's owners and admins can ask to change it.");
  if ((await tx.count(AccountRequest, { account, status: 'pending' })) >= MAX_PENDING)
    refuse('INVALID_STATE', `${MAX_PENDING} changes are waiting already. Withdraw one first.`);
  const before = await readAccountDetails(tx, account);
  const change = changeOf(before, asked);
  if (differencesOf(before, change).length === 0) refuse('INVALID_INPUT', 'This would change nothing.');
  for (const code of change.removeLocations)
    await mapFields(
      () => 'removeLocations',
      () => assertLocationUnused(tx, account, code),
    );
  return { account, companyName: before.name, before, change };
}

export async function applyChange(
  context: CommandContext,
  request: AccountRequest,
  evenIfOutdated = false,
): Promise<void> {
  const { tx } = context;
  const [account, change] = [request.account!, request.change!];
  await tx.findOneOrFail(Account, { code: account }, { lockMode: LockMode.PESSIMISTIC_WRITE });
  const current = await readAccountDetails(tx, account);
  if (!evenIfOutdated && isOutdated(differencesOf(request.before!, change, current)))
    refuse('INVALID_STATE', 'The account has changed since this was asked. Look at the request again.');

  await tx.nativeUpdate(AccountRequest, { id: request.id }, { before: current });
  const { removeLocations, ...saved } = change;
  // The fields at fault would be the request's, which whoever approves did not send.
  await mapFields(
    () => undefined,
    async () => {
      await saveAccount(context, { code: account, ...saved });
      for (const code of removeLocations)
        if (byCode(current.locations, code)) await deleteLocation(context, { account, code });
    },
  );
}
