import type { CheckoutPlan, CheckoutRequest } from '../../shared/checkout/messages.js';
import { refuse } from '../../shared/problems.js';
import { ordinary } from '../steps.js';
import type { Inbox } from './inbox.js';

/** Tries without the buyer, and then waits for them for as long as the channel allows. */
export async function verifyAge(
  { id, input, device }: CheckoutRequest,
  { actionTimeoutMs }: CheckoutPlan,
  inbox: Inbox,
): Promise<void> {
  const { dateOfBirth, ageToken, unattended } = input;
  const evidence = { dateOfBirth, ageToken, unattended, device };
  const deadline = Date.now() + actionTimeoutMs;
  let token: string | undefined;
  while (!(await ordinary.checkAge(id, inbox.round, evidence, token))) {
    token = await inbox.wait(deadline);
    if (token === undefined)
      refuse('TIMED_OUT', 'The age check was not completed in time. Nothing was charged.');
  }
}
