import assert from 'node:assert/strict';
import { faultsOf, signUp } from '../auth/helpers.js';
import { answer } from '../payments/helpers.js';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { toLines, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { addCard } from './helpers.js';

describe('a card number', () => {
  const store = useStore({ file: { products: [product('KEG', '100.00')] } });
  const lines = toLines({ KEG: 1 });

  it('is refused as a token or in a note, and is not stored, logged or repeated', async () => {
    const buyer = await signUp(store, 'buyer@example.com');
    const order = await buyer.buy({ KEG: 1 });
    const { card } = await addCard(buyer, { method: 'test', token: 'ok' });
    const waiting = await buyer.checkout({ lines, payment: { method: 'test', token: 'challenge' } });
    const replies = [];

    for (const number of ['4111111111111111', '4111 1111 1111 1111', '{"number":"4111-1111-1111-1111"}']) {
      const results = [
        await buyer.checkout({ lines, payment: { method: 'test', token: number } }),
        await addCard(buyer, { method: 'test', token: number }),
        await answer(buyer, waiting, number),
        await tryChange(store.owner, 'cancelOrder', order, { reason: `Wrong card: ${number}` }),
      ];
      replies.push(results);
      const charge = { cardId: card.id, idempotencyKey: 'fee', amount: '1.00', description: number };
      assert.deepEqual(
        [
          ...results.flatMap(faults),
          ...(await faultsOf(store.owner, 'chargeCard', charge)),
          ...(await faultsOf(store.owner, 'resolveAttentionItem', { id: 'any', note: number })),
        ],
        ['payment.token', 'token', 'response', 'reason', 'description', 'note'].map(
          (field) => `INVALID_INPUT ${field}`,
        ),
      );
    }

    const [{ everything }] = await store.sql(
      `select schema_to_xml('public', true, false, '')::text as everything`,
    );
    assert.match(everything, /buyer@example\.com/);
    assert.doesNotMatch(everything + logLines.join() + JSON.stringify(replies), /4111\D?1111\D?1111/);
  });
});
