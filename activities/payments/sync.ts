import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { adoptGatewayState } from './adopt.js';
import { openGatewayLine } from './gateway-line.js';
import { lockLedger } from './queue.js';

/** Asks the gateway about each payment that can still change, and makes the reversals that were put off due now. */
export async function syncPayments(engine: Engine, ownerId: string): Promise<void> {
  const { db } = engine;
  for (const { root, status } of await readPayments(db, ownerId)) {
    if (!root.gatewayId || ['failed', 'voided', 'refunded'].includes(status)) continue;
    const line = await openGatewayLine(engine, root);
    const seen = await line.call((gateway, context) => gateway.inspect(root.gatewayId!, context));
    await db.transactional(async (tx) => {
      await lockLedger(tx, ownerId);
      await adoptGatewayState(
        tx,
        (await readPayments(tx, ownerId)).find((payment) => payment.root.id === root.id)!,
        seen,
      );
    });
  }
  await db.nativeUpdate(
    PaymentTransaction,
    { ownerId, status: 'pending', sends: 0, failures: 0 },
    { notBefore: new Date() },
  );
}
