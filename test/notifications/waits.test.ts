import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { notificationSubscriber } from '../../activities/notifications/subscriber.js';
import { readConfig } from '../../shared/runtime/config.js';
import { faultsOf, mutate, PASSWORD } from '../auth/helpers.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { logged, tokenIn, useMailServer } from './helpers.js';

describe('notifications over time', () => {
  const mail = useMailServer();
  const customers = ['late@example.com', 'eager@example.com'].map((email) => ({ email }));
  const store = useStore(() => ({ skipsTime: true, env: mail.env, file: { customers } }));

  const tell = (...emails) =>
    notificationSubscriber.take(
      store.workers[0].engine,
      emails.map((email) => ({
        id: randomUUID(),
        type: 'recurring_order.failed',
        channel: 'default',
        data: { id: randomUUID(), email, customerId: randomUUID(), cause: 'No stock.' },
      })),
    );
  const entry = (email, check) => logged(store.owner, email, 'recurring_order_failed', check);
  const request = (email) => mutate(store.guest, 'requestPasswordReset', { email });
  const reset = (token) => faultsOf(store.guest, 'resetPassword', { token, password: PASSWORD });

  it('tries again after a passing refusal, without holding up or repeating the rest', async () => {
    mail.refusals.set('full@example.com', 452);
    await tell('full@example.com', 'fine@example.com');
    assert.equal((await entry('fine@example.com')).status, 'SENT');
    const waiting = await entry('full@example.com', ({ error }) => error);
    assert.deepEqual([waiting.status, waiting.attempts], ['PENDING', 1]);

    await store.skip('2 minutes');
    assert.equal((await entry('full@example.com', ({ attempts }) => attempts > 1)).attempts, 2);
    mail.refusals.clear();
    await store.skip('5 minutes');
    const { status, attempts, error } = await entry('full@example.com');
    assert.deepEqual([status, attempts, error], ['SENT', 3, null]);
    assert.deepEqual([mail.to('full@example.com').length, mail.to('fine@example.com').length], [1, 1]);
  });

  it('gives up after seven tries in 17 hours', async () => {
    mail.refusals.set('never@example.com', 451);
    await tell('never@example.com');
    await entry('never@example.com', ({ error }) => error);
    await store.skip('17 hours');
    assert.equal((await entry('never@example.com', ({ attempts }) => attempts >= 6)).status, 'PENDING');
    await store.skip('1 hour');
    const { status, attempts, error } = await entry('never@example.com');
    assert.deepEqual([status, attempts], ['FAILED', 7]);
    assert.match(error, /451/);
  });

  it('sends again under the same Message-ID where a send could not be recorded', async () => {
    const email = 'window@example.com';
    await store.sql(
      `alter table notification add constraint unrecorded check (recipient <> '${email}' or status <> 'SENT' or attempts > 1)`,
    );
    await tell(email);
    await mail.arrives(email, /recurring/);
    await store.skip('2 minutes');
    assert.equal((await entry(email)).attempts, 2);
    const [first, second] = mail.to(email);
    assert.equal(second.messageId, first.messageId);
  });

  it('lets a reset token expire after an hour', async () => {
    await request('late@example.com');
    await logged(store.owner, 'late@example.com', 'password_reset');
    await store.skip('30 minutes');
    await request('late@example.com');
    await until('both mails arrive', () => mail.to('late@example.com').length === 2);
    await store.skip('35 minutes');
    await until('one link is left', async () => (await store.sql('select from password_reset')).length === 1);
    const [old, recent] = mail.to('late@example.com').map(tokenIn);
    assert.deepEqual([await reset(old), await reset(recent)], [['INVALID_CREDENTIALS token'], []]);
  });

  it('mails an address three times an hour, and answers the same beyond that', async () => {
    const email = 'eager@example.com';
    const answers = await Promise.all([1, 2, 3, 4, 5].map(() => request(email)));
    assert.deepEqual(
      answers.flatMap(({ problems }) => problems),
      [],
    );
    await until('three mails arrive', () => mail.to(email).length >= 3);
    await store.skip('61 minutes');
    assert.equal(mail.to(email).length, 3);
    await request(email);
    await until('a fourth arrives', () => mail.to(email).length === 4);
  });

  it('does not start with SMTP but no sender, or with a link base that has a query', () => {
    assert.throws(() => readConfig({ ...store.env, PAWL_MAIL_FROM: '' }), /PAWL_MAIL_FROM is not set/);
    assert.throws(() => readConfig({ ...store.env, PAWL_ADMIN_URL: 'https://a.example?x' }), /not valid/);
  });
});
