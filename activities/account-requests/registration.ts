import type { Application, NewAccount } from '../../shared/account-requests/input.js';
import { AccountRequest, User } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import { saveAccount } from '../accounts/save-accounts.js';
import { findOrDraft } from '../auth/save-users.js';
import type { CommandContext } from '../commands/context.js';
import { takeLocationCode } from './location-code.js';

export async function draftRegistration({ tx }: CommandContext, user: User, application: Application) {
  if (user.account) refuse('INVALID_STATE', 'You belong to a business account already.');
  if ((await tx.count(AccountRequest, { kind: 'registration', userId: user.id, status: 'pending' })) > 0)
    refuse('INVALID_STATE', 'You have an application that is still open.');
  return { companyName: application.companyName, application };
}

/** Only ever a new account, for the user who applied: nothing that they typed can name another's. */
export async function createAccount(
  context: CommandContext,
  request: AccountRequest,
  chosen: NewAccount,
): Promise<string> {
  const { tx } = context;
  const { companyName, contactName, taxId, locations } = request.application!;
  const { email } = await tx.findOneOrFail(User, { id: request.userId });
  const user = await findOrDraft(tx, email, 'customer');
  if (user.account)
    refuse('INVALID_STATE', `${email} has joined the account ${user.account} since applying.`);
  if (!user.active) refuse('INVALID_STATE', `${email} is deactivated.`);

  const { code, name = companyName } = chosen;
  const created = await tx.execute(
    'insert into account (code, name, tax_exempt) values (?, ?, false) on conflict do nothing returning code',
    [code, name],
  );
  if (created.length === 0) refuse('INVALID_INPUT', 'Another account has this code.', 'code');

  const taken = new Set<string>();
  await saveAccount(context, {
    ...chosen,
    taxId,
    locations: locations.map(({ address, name: place = address.city }) => ({
      code: takeLocationCode(place, taken),
      name: place,
      address,
    })),
    users: [{ email, name: user.name ?? contactName, role: 'admin' }],
  });
  return code;
}
