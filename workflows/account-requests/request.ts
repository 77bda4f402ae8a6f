import { allHandlersFinished, condition, setHandler } from '@temporalio/workflow';
import {
  accountRequestDecided,
  type AccountDecision,
  type AccountRequestInput,
} from '../../shared/account-requests/messages.js';
import { submitted } from '../../shared/after-sale/messages.js';
import { local } from '../steps.js';

/**
 * A registration or a change to an account. The first decision that can be carried out stands. One that cannot,
 * such as an approval under a code that is taken, leaves the request waiting.
 */
export async function accountRequestWorkflow(input: AccountRequestInput): Promise<void> {
  const decisions: AccountDecision[] = [];
  const opening = local.openAccountRequest(input);
  setHandler(submitted, () => opening);
  setHandler(accountRequestDecided, (decision) => void decisions.push(decision));

  let status = (await opening).value;
  await condition(allHandlersFinished);
  // Those that come too late are answered too, because their senders wait.
  while (status === 'pending' || decisions.length > 0) {
    await condition(() => decisions.length > 0);
    status = await local.decideAccountRequest(input.id, decisions.shift()!);
  }
}
