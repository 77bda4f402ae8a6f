import { isDeepStrictEqual } from 'node:util';
import { ALL_PERMISSIONS, holds } from '../../shared/auth/permissions.js';
import { openConfig } from '../../shared/extensions/config.js';
import { refuse } from '../../shared/problems.js';
import type { Settings } from '../../shared/strategies/context.js';
import type { CommandContext } from '../commands/context.js';

/** Whoever chooses the account or the server that sends mail can read every password reset link, an owner's too. */
export function assertMayConfigureMail(
  { engine: { strategies, keys }, caller }: CommandContext,
  extension: string,
  { before, after }: Record<'before' | 'after', Settings>,
  switchesOn: boolean,
): void {
  const sendsMail = strategies
    .resolveAll('emailDelivery')
    .some((sender) => strategies.extensionOf(sender) === extension);
  if (!sendsMail || holds(caller.permissions, ALL_PERMISSIONS)) return;
  if (switchesOn || !isDeepStrictEqual(openConfig(before, keys), openConfig(after, keys)))
    refuse(
      'NOT_ALLOWED',
      `${extension} sends password reset links, so only an owner can switch it on or change its settings.`,
    );
}
