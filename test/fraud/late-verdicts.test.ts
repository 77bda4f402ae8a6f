import assert from 'node:assert/strict';
import { AT_ONCE, PAY_AT_ONCE } from '../after-sale/helpers.js';
import { bookedForCheckout } from '../payments/helpers.js';
import { DECIDE, DECISION as OUTCOME, riskifiedSimulator } from '../simulators/riskified.js';
import { useSimulator } from '../simulators/server.js';
import { CHARGEBACK, decision, SALE, signifydSimulator } from '../simulators/signifyd.js';
import { faults } from '../support/client.js';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change, openAttention, orderWhen, tryChange } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { effectsOn, mark, screened, statusesOf } from './helpers.js';

describe('fraud guarantees', () => {
  const signifyd = useSimulator(signifydSimulator());
  const riskified = useSimulator(riskifiedSimulator());
  const store = useStore(() => ({
    file: {
      channels: [
        { code: 'signifyd', extensions: { signifyd: { ...signifyd.config(), team_id: 12 } } },
        { code: 'decide', extensions: { riskified: riskified.config() } },
        { code: 'submit', extensions: { riskified: { ...riskified.config(), flow: 'submit' } } },
      ],
      products: [product('RYE', '50.00')],
      paymentMethods: [TEST_CARD, AT_ONCE],
    },
  }));
  const hook = (channel, name) => `${store.api.url}/channels/${channel}/extensions/${name}/webhook`;
  const checkout = (channel, input) =>
    store.guest.in(channel).checkout({ lines: linesOf({ RYE: 2 }), ...input });
  const becomes = (order, state, paymentStatus) =>
    orderWhen(
      store.owner,
      order,
      `it is ${state} and ${paymentStatus}`,
      (now) => now.state === state && now.paymentStatus === paymentStatus,
    );

  describe('signifyd', () => {
    const tell = (order, made, options) =>
      signifyd.notify(hook('signifyd', 'signifyd'), order.id, made, options);
    async function sell(made, input) {
      signifyd.onSale = () => made;
      return checkout('signifyd', input);
    }
    const place = async (made, input) => (await sell(made, input)).order;

    it('sends the authorized sale, and captures once it is accepted', async () => {
      const order = await place(decision('ACCEPT'), { ...PAY_AT_ONCE, billingAddress: AUSTIN });
      assert.deepEqual([order.state, order.paymentStatus], ['AwaitingFulfillment', 'captured']);
      const [{ json, headers }] = signifyd.requestsTo(SALE);
      const { amount, checkoutPaymentDetails: card } = json.transactions[0];
      assert.deepEqual(
        [json.orderId, json.purchase.totalPrice, amount, card.cardLast4, card.billingAddress.provinceCode],
        [order.id, 100, 100, '4242', 'TX'],
      );
      assert.equal(headers['signifyd-team-id'], '12');
      const [{ score, reference, details }] = (await screened(store, order)).fraud.verdicts;
      assert.deepEqual([score, reference, details.decision.checkpointAction], [900, '7', 'ACCEPT']);
    });

    it('lets the thresholds tighten the action, and never loosen it', async () => {
      signifyd.onSale = ({ purchase }) => {
        const [action, score] = purchase.confirmationEmail.toUpperCase().split(/[-@]/);
        return decision(action, { score: Number(score) });
      };
      const outcomes = ['accept-500', 'accept-499', 'accept-249', 'hold-999', 'reject-999'].map(
        async (name) => {
          const result = await checkout('signifyd', { email: `${name}@example.com` });
          return result.order?.state ?? (await bookedForCheckout(store, result)).join();
        },
      );
      const voided = 'authorization 100.00,void 100.00';
      assert.deepEqual(await Promise.all(outcomes), [
        'AwaitingFulfillment',
        'HeldForReview',
        voided,
        'HeldForReview',
        voided,
      ]);
    });

    it('holds an undecided order, and releases and captures it once however often it is accepted', async () => {
      const order = await place(undefined, PAY_AT_ONCE);
      assert.deepEqual(
        [order.state, (await screened(store, order)).fraud.verdicts[0].pending],
        ['HeldForReview', true],
      );
      assert.deepEqual(await Promise.all([1, 2].map(() => tell(order, decision('ACCEPT')))), [200, 200]);
      await becomes(order, 'AwaitingFulfillment', 'captured');
      await tell(order, decision('ACCEPT', { at: 1 }));
      assert.deepEqual(await effectsOn(store, order, 2), ['released', 'none']);
      assert.deepEqual(await bookedFor(store, order), ['authorization 100.00', 'capture 100.00']);
    });

    it('cancels and voids a rejected order, held or not, and no acceptance brings it back', async () => {
      for (const first of [undefined, decision('ACCEPT')]) {
        const order = await place(first);
        await tell(order, decision('REJECT', { at: 1 }));
        await becomes(order, 'Cancelled', 'voided');
        await tell(order, decision('ACCEPT', { at: 2 }));
        assert.deepEqual(await effectsOn(store, order, 2), ['cancelled', 'none']);
        const { state, fraud } = await screened(store, order);
        assert.deepEqual([state, fraud.status], ['Cancelled', 'rejected']);
      }
    });

    it('holds an accepted order for a review, and ignores an older acceptance', async () => {
      const order = await place(decision('ACCEPT'));
      await tell(order, decision('HOLD', { at: 5 }));
      await effectsOn(store, order, 1);
      await tell(order, decision('ACCEPT', { at: 4 }));
      assert.deepEqual(await effectsOn(store, order, 2), ['held', 'outdated']);
      assert.deepEqual(faults(await tryChange(store.owner, 'fulfillOrder', order)), ['INVALID_STATE']);
      assert.equal((await screened(store, order)).fraud.decision, 'review');
    });

    it('only holds a rejected order that is captured', async () => {
      const order = await place(decision('ACCEPT'), PAY_AT_ONCE);
      await tell(order, decision('REJECT', { at: 1 }));
      await becomes(order, 'HeldForReview', 'captured');
      assert.equal((await change(store.owner, 'adminReleaseFraudHold', order)).state, 'AwaitingFulfillment');
      assert.deepEqual(await bookedFor(store, order), ['authorization 100.00', 'capture 100.00']);
    });

    it('overrules no staff: neither their release nor their mark', async () => {
      const order = await place(undefined);
      await change(store.owner, 'adminReleaseFraudHold', order);
      await tell(order, decision('HOLD', { at: 1 }));
      await effectsOn(store, order, 1);
      await tell(order, decision('REJECT', { at: 2 }));
      await effectsOn(store, order, 2);
      await mark(store, order, 'fraud');
      await tell(order, decision('ACCEPT', { at: 3 }));
      assert.deepEqual(await effectsOn(store, order, 3), ['none', 'held', 'none']);
      assert.deepEqual(
        [(await screened(store, order)).state, await statusesOf(store, order)],
        ['HeldForReview', ['not_sent']],
      );
    });

    it("leaves the gateway's own hold in place", async () => {
      const order = await place(undefined, { payment: { method: 'test', token: 'hold' } });
      assert.equal(signifyd.requestsTo(SALE)[0].json.transactions[0].gatewayStatusCode, 'PENDING');
      await tell(order, decision('ACCEPT'));
      await effectsOn(store, order, 1);
      assert.equal((await screened(store, order)).state, 'HeldForReview');
    });

    it('lists a shipped order for staff, until it is accepted again', async () => {
      const order = await place(decision('ACCEPT'));
      await change(store.owner, 'fulfillOrder', order, { lines: { RYE: 1 } });
      await tell(order, decision('REJECT', { at: 1 }));
      assert.deepEqual(await effectsOn(store, order, 1), ['listed']);
      const [item] = await openAttention(store.owner);
      assert.deepEqual([item.kind, item.order.id], ['fraud_after_shipment', order.id]);
      assert.equal((await screened(store, order)).state, 'PartiallyFulfilled');
      await tell(order, decision('ACCEPT', { at: 2 }));
      await effectsOn(store, order, 2);
      assert.deepEqual(await openAttention(store.owner), []);
    });

    it('keeps a webhook that comes before the order is placed', async () => {
      signifyd.onSale = async ({ orderId }) => void (await tell({ id: orderId }, decision('ACCEPT')));
      await becomes((await checkout('signifyd', PAY_AT_ONCE)).order, 'AwaitingFulfillment', 'captured');
    });

    it('asks for a decision of which no webhook tells', async () => {
      signifyd.onSale = ({ orderId }) => void signifyd.decisions.set(orderId, decision('REJECT'));
      await becomes((await checkout('signifyd')).order, 'Cancelled', 'voided');
    });

    it('finds the decision after a lost reply, and holds the order in an outage or for a malformed reply', async () => {
      signifyd.loseReply({ on: SALE });
      assert.equal((await place(decision('ACCEPT'))).state, 'AwaitingFulfillment');
      signifyd.outage({ on: SALE, times: 2 });
      assert.equal((await place(decision('ACCEPT'))).state, 'HeldForReview');
      signifyd.malformed({ on: SALE });
      const order = await place(decision('ACCEPT'));
      assert.equal(order.state, 'HeldForReview');
      await tell(order, decision('ACCEPT'));
      await becomes(order, 'AwaitingFulfillment', 'authorized');
    });

    it('changes nothing for a wrong signature, a test message or an unknown order', async () => {
      const order = await place(undefined);
      const rejection = decision('REJECT');
      assert.equal(await tell(order, rejection, { key: 'another key' }), 401);
      assert.equal(await tell(order, rejection, { key: 'ABCDE' }), 401);
      assert.equal(await tell(order, rejection, { key: 'ABCDE', topic: 'cases/test' }), 200);
      assert.equal(await tell(order, { ...rejection, score: 'high' }), 400);
      for (const id of ['A1', crypto.randomUUID()]) assert.equal(await tell({ id }, rejection), 200);
      await tell(order, decision('ACCEPT'));
      assert.deepEqual(await effectsOn(store, order, 1), ['released']);
    });

    it('opens one claim for a chargeback whose reply is lost', async () => {
      const order = await place(decision('ACCEPT'));
      signifyd.loseReply({ on: CHARGEBACK });
      await mark(store, order, 'chargeback', { chargebackCode: '10.4' });
      assert.deepEqual(await statusesOf(store, order), ['sent']);
      const [first, second] = signifyd.requestsTo(CHARGEBACK).map(({ json }) => json);
      assert.deepEqual(second, first);
      assert.deepEqual(
        [first.chargeback.amount, first.chargeback.reason],
        [{ amount: 100, currencyCode: 'USD' }, { processorReasonCode: '10.4' }],
      );
    });
  });

  describe('riskified', () => {
    const tell = ({ id }, status, old_status = 'submitted', key = undefined) =>
      riskified.notify(hook('submit', 'riskified'), { id, status, old_status }, key);

    it('decides during the checkout, and is told of marks', async () => {
      const declined = await checkout('decide', { email: 'declined@example.com' });
      assert.deepEqual(
        [faults(declined), await bookedForCheckout(store, declined)],
        [['FRAUD_BLOCKED'], ['authorization 100.00', 'void 100.00']],
      );
      const { order } = await checkout('decide', { billingAddress: { ...AUSTIN, name: 'Zoë Lee' } });
      assert.equal(order.state, 'AwaitingFulfillment');
      const sent = riskified.requestsTo(DECIDE)[1].json.order;
      assert.deepEqual(
        [
          sent.total_price,
          sent.customer.first_name,
          sent.billing_address.country,
          sent.payment_details[0].credit_card_number,
        ],
        [100, 'Zoë', 'United States', 'XXXX-XXXX-XXXX-4242'],
      );
      for (const name of ['fraud', 'not_fraud', 'chargeback']) await mark(store, order, name);
      assert.deepEqual(await statusesOf(store, order), ['sent', 'sent', 'sent']);
      assert.deepEqual(
        riskified.requestsTo(OUTCOME).map(({ json }) => json.order.decision.external_status),
        ['declined_fraud', 'approved', 'chargeback_fraud'],
      );
    });

    it('holds a submitted order until a genuine notification decides it', async () => {
      const { order } = await checkout('submit');
      assert.equal(order.state, 'HeldForReview');
      assert.equal(await tell(order, 'declined', 'submitted', 'another token'), 401);
      assert.deepEqual([await tell(order, 'pending'), await tell(order, 'approved')], [200, 200]);
      await becomes(order, 'AwaitingFulfillment', 'authorized');
      assert.deepEqual(await effectsOn(store, order, 1), ['released']);
    });

    it('lets a change of mind stand when the first decision comes after it', async () => {
      const { order } = await checkout('submit');
      await tell(order, 'approved', 'declined');
      await effectsOn(store, order, 1);
      await tell(order, 'declined');
      assert.deepEqual(await effectsOn(store, order, 2), ['released', 'outdated']);
      await tell(order, 'declined', 'approved');
      await becomes(order, 'Cancelled', 'voided');
    });

    it("accepts the vendor's own sample signature", async () => {
      const body =
        '{"order":{"id":"123","status":"approved","old_status":"submitted","description":"Approved by Riskified"}}';
      const headers = {
        'x-riskified-hmac-sha256': '071ef80d5790011d2f111479b75eed15e907432a4523defb4e627c6725d3b6b3',
      };
      assert.equal((await fetch(hook('submit', 'riskified'), { method: 'POST', headers, body })).status, 200);
    });

    it('asks again after an outage, and holds the order for a malformed reply', async () => {
      riskified.outage();
      assert.equal((await checkout('decide')).order.state, 'AwaitingFulfillment');
      riskified.malformed();
      assert.equal((await checkout('decide')).order.state, 'HeldForReview');
    });
  });
});
