// What each of the manual's scripts that is no extension must be seen to do, by its file's name. They run in turn.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import getPort from 'get-port';
import { AcceptJs, CARDS } from '../simulators/accept-js.js';
import { AgeChecker } from '../simulators/agechecker.js';
import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { quote } from '../support/shopping.js';
import { until } from '../support/until.js';
import { attempted, saveEndpoint } from '../webhooks/helpers.js';
import { buyCorkscrews, CHANNEL, switchExtensions } from './demo-store.js';

export const SCRIPT_CHECKS = {
  async 'receiver.mjs'({ store, project, defer }) {
    const PORT = await getPort();
    const url = `http://127.0.0.1:${PORT}`;
    const { secret } = await saveEndpoint(store.owner, { code: 'mine', url, events: ['order.placed'] });
    const child = spawn(process.execPath, ['receiver.mjs'], {
      cwd: project.folder,
      env: { WEBHOOK_SECRET: secret, PORT },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    defer(() => child.kill());
    let printed = '';
    child.stdout.on('data', (text) => (printed += text));
    await until('it listens', () => printed.includes('Listening'));

    const { number } = await buyCorkscrews(store.guest, 1);
    await until('it prints the event', () => printed.includes(`order.placed ${number}`));
    const { status, body } = await attempted(store.owner, 'mine', 1);
    assert.equal(status, 'DELIVERED');
    assert.equal((await fetch(url, { method: 'POST', body })).status, 401);
  },

  async 'card-token.js'({ store, inBrowser, defer }) {
    const gateway = await startAuthorizeNet();
    const script = await new AcceptJs(gateway).start();
    defer(() => Promise.all([script.stop(), gateway.stop()]));
    await store.owner.apply({
      channels: [{ code: CHANNEL, extensions: { authorize_net: true } }],
      paymentMethods: [{ code: 'simulated', gateway: 'authorize_net', config: script.config }],
    });
    const { paymentOptions } = await quote(store.guest, { 'CORK-WAITER': 2 }, { shippingMethod: 'ground' });
    const { clientConfig } = paymentOptions.find(({ code }) => code === 'simulated');
    const page = await inBrowser();
    const tokenOf = (cardNumber) =>
      page.evaluate(
        `example.cardToken(...${JSON.stringify([clientConfig, { cardNumber, month: '12', year: '2035' }])})`,
      );

    await assert.rejects(tokenOf('4111'), /valid credit card number/);
    await buyCorkscrews(store.guest, 2, {
      payment: { method: 'simulated', token: await tokenOf(CARDS.approved) },
    });
    assert.deepEqual(
      gateway.transactions.map(({ status }) => status),
      ['authorizedPendingCapture'],
    );
  },

  async 'age-popup.js'({ store, inBrowser, defer }) {
    const vendor = await new AgeChecker().start();
    defer(() => vendor.stop());
    await switchExtensions(store, { agechecker: vendor.config });
    const config = await store.guest.ask('{ ageCheckerConfig { apiKey popupUrl } }');
    const { session } = await store.guest.ask('mutation { verifyAge { session } }');

    const page = await inBrowser();
    await page.evaluate(
      `window.sent = new Promise((send) => example.openAgePopup(${JSON.stringify({ ...config, session })}, send)); 0`,
    );
    await page.getByLabel('Full name').fill('John Doe');
    await page.getByLabel('Date of birth').fill('1990-01-31');
    await page.getByRole('button', { name: 'Verify' }).click();
    const token = await page.evaluate('sent');
    assert.deepEqual(await store.guest.ask(`mutation { validateAgeToken(token: "${token}") { status } }`), {
      status: 'VERIFIED',
    });
  },
};
