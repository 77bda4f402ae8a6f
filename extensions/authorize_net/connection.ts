import { ask, messageOf } from './client.js';
import type { Context } from './config.js';
import { emptyReply, listReply } from './replies.js';

export async function testConnection(context: Context): Promise<{ ok: boolean; message: string }> {
  try {
    await ask({ name: 'authenticateTestRequest' }, emptyReply, context);
  } catch (error) {
    return { ok: false, message: messageOf(error) };
  }

  // Without the lists an account takes payments, but no lost reply can ever be recovered.
  try {
    const fields = {
      sorting: { orderBy: 'submitTimeUTC', orderDescending: true },
      paging: { limit: 1, offset: 1 },
    };
    await ask({ name: 'getUnsettledTransactionListRequest', fields }, listReply, context);
  } catch (error) {
    const advice =
      'The credentials work, but transactions cannot be read. Is the Transaction Details API on?';
    return { ok: false, message: `${advice} ${messageOf(error)}` };
  }
  return { ok: true, message: 'Connected to Authorize.net.' };
}
