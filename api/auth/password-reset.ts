import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { hashToken } from '../../shared/auth/secrets.js';
import { email, password, text } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { PASSWORD_RESET_WORKFLOW, type ResetRequest } from '../../shared/notifications/messages.js';
import { refuse } from '../../shared/problems.js';
import { countersOfAddress } from '../../shared/rates/counters.js';
import type { Context } from '../context.js';
import { limitRate } from '../limits/rates.js';
import { runCommand, startWorkflow } from '../workflows.js';
import { hashNewPassword } from './new-password.js';

/** It does not wait for the workflow, so neither the answer nor its time tells who has an account. */
export async function requestPasswordReset(
  { engine, channel, device }: Context,
  args: unknown,
): Promise<void> {
  const input = parseInput(z.object({ email }), args);
  if (!engine.strategies.resolve('emailDelivery', { channel }))
    refuse('INVALID_STATE', 'This store cannot send mail. Ask its staff for a new password.');
  await limitRate(engine, countersOfAddress(engine, 'PAWL_RATE_PASSWORD_RESETS', device.ip));
  const request: ResetRequest = { id: randomUUID(), email: input.email, channel: channel.code };
  await startWorkflow(engine, PASSWORD_RESET_WORKFLOW, {
    workflowId: `password-reset-${request.id}`,
    args: [request],
  });
}

export async function resetPassword(context: Context, args: unknown): Promise<void> {
  const input = parseInput(z.object({ token: text(), password }), args);
  await runCommand(context, 'resetPassword', {
    tokenHash: hashToken(input.token),
    passwordHash: await hashNewPassword(context, input.password),
  });
}
