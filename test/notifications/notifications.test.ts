import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { publish } from '../../activities/events/publish.js';
import { notificationSubscriber } from '../../activities/notifications/subscriber.js';
import { Order } from '../../shared/db/entities/index.js';
import { checkChange } from '../../shared/notifications/check.js';
import { DEFAULT_TEMPLATES } from '../../shared/notifications/defaults/index.js';
import { EncryptionCodec } from '../../shared/runtime/codec.js';
import { openScope } from '../../shared/runtime/scope.js';
import { faultsOf, mutate, newKey, PASSWORD, signUp, staffWith } from '../auth/helpers.js';
import { dispatchNow } from '../events/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { change } from '../support/orders.js';
import { OWNER, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { courier, parrot, quoted, texts } from './deliveries.js';
import { logged, logsOf, tokenIn, useMailServer } from './helpers.js';

const member = (name, role, more) => ({ email: `${name}@tap.example`, role, password: PASSWORD, ...more });

describe('notifications', () => {
  const mail = useMailServer();
  const store = useStore(() => ({
    extensions: [courier, parrot],
    env: {
      ...mail.env,
      PAWL_STOREFRONT_URL: 'https://shop.store.example/',
      PAWL_ADMIN_URL: 'https://store.example/admin',
    },
    file: {
      channels: [
        { code: 'us', name: 'Cellar & Co', default: true, extensions: { courier: true } },
        { code: 'quoting', extensions: { parrot: true } },
      ],
      products: [product('FUNNEL', '7.50', { name: 'Steel funnel' })],
      accounts: [
        {
          code: 'tap',
          users: [
            member('owner', 'owner'),
            member('admin', 'admin'),
            member('left', 'admin', { active: false }),
            member('employee', 'employee'),
          ],
        },
      ],
    },
  }));
  const engine = () => store.workers[0].engine;
  async function buy(email, input) {
    const order = await store.guest.buy({ FUNNEL: 2 }, { email, ...input });
    await dispatchNow(store);
    return order;
  }
  const withInput = (kind, name, fields) => (input, client) =>
    (client ?? store.owner).ask(
      `${kind} ($input: NotificationTemplateInput!) { ${name}(input: $input) { ${fields} ${PROBLEMS} } }`,
      { input },
    );
  const update = withInput('mutation', 'updateNotificationTemplate', '');
  const preview = withInput('query', 'previewNotificationTemplate', 'subject body html sms');
  const templateOf = async (code) =>
    (
      await store.owner.ask(
        '{ notificationTemplates { code enabled customized subjectTemplate bodyTemplate variables { name fields } } }',
      )
    ).find((template) => template.code === code);
  const allSent = () =>
    until('nothing is left to send', async () => {
      await dispatchNow(store);
      const waiting = "select from outbox_entry union all select from notification where status = 'PENDING'";
      return (await store.sql(waiting)).length === 0;
    });

  it('tells a buyer of their order, its shipment and its refund', async () => {
    const email = 'story@example.com';
    const order = await buy(email);
    const placed = await mail.arrives(email, /We have your order/);
    assert.equal(
      placed.text.trim().replace(/checkout=[0-9a-f]{32}/, 'checkout=ID'),
      `Thank you for your order ${order.number}.\n\n2 x Steel funnel (FUNNEL) at 7.50 USD\n\n` +
        'Subtotal: 15.00 USD\nTotal: 15.00 USD\n\n' +
        'Ships to:\nReceiving\n500 Cellar Lane\nAustin TX 78701\nUS\n\n' +
        `See the order at https://shop.store.example/orders/${order.id}?checkout=ID\n\nCellar & Co`,
    );
    assert.equal(placed.from.value[0].address, 'shop@store.example');
    const entry = await logged(store.owner, email, 'order_placed');
    assert.deepEqual([entry.status, entry.attempts, entry.delivery], ['SENT', 1, 'smtp']);
    assert.equal(placed.messageId, `<${entry.id}@store.example>`);

    await change(store.owner, 'captureOrder', order);
    await change(store.owner, 'fulfillOrder', order, { carrier: 'UPS', trackingNumber: '1Z5' });
    await change(store.owner, 'refundOrder', order, { lines: { FUNNEL: 1 } });
    await allSent();
    assert.match((await mail.arrives(email, /shipped/)).text, /Carrier: UPS\nTracking number: 1Z5/);
    assert.match((await mail.arrives(email, /A refund of 7\.50 USD/)).text, /1 x Steel funnel/);
    assert.equal(mail.to(email).length, 3);
  });

  it("keeps a buyer's text as text in the subject, the headers and both bodies", async () => {
    await update({ code: 'order_placed', subjectTemplate: 'For {{recipientName}}' });
    await update({ code: 'order_cancelled', htmlTemplate: '<p title="{{recipientName}}">Cancelled</p>' });
    const name = '"<b>{{grandTotal}}</b> =?utf-8?B?eHl6?=\r\nBcc: other@example.com';
    const order = await buy('odd@example.com', { shippingAddress: { ...AUSTIN, name } });
    const placed = await mail.arrives('odd@example.com', /^For/);
    assert.equal(placed.subject, 'For "<b>{{grandTotal}}</b> = ?utf-8?B?eHl6?= Bcc: other@example.com');
    assert.deepEqual([placed.envelope, placed.bcc], [['odd@example.com'], undefined]);
    assert.ok(placed.text.includes('"<b>{{grandTotal}}</b>'));
    assert.ok(placed.html.includes('&#60;b&#62;{{grandTotal}}') && !placed.html.includes('<b>'));

    await change(store.owner, 'cancelOrder', order);
    await allSent();
    const { html } = await mail.arrives('odd@example.com', /cancelled/);
    assert.match(html, /^<p title="&quot;&lt;b&gt;[^"<>]*">Cancelled<\/p>/);
  });

  it('brings a default text back, and sends nothing for a template that is off', async () => {
    assert.equal((await templateOf('order_placed')).customized, true);
    await store.owner.apply({ notificationTemplates: [{ code: 'order_placed', enabled: false }] });
    assert.deepEqual(await faultsOf(store.owner, 'resetNotificationTemplate', { code: 'order_placed' }), []);
    const { enabled, customized, subjectTemplate, variables } = await templateOf('order_placed');
    assert.deepEqual(
      [enabled, customized, subjectTemplate],
      [false, false, 'We have your order {{orderNumber}}'],
    );
    assert.ok(variables.find(({ name }) => name === 'orderLines').fields.includes('unitPrice'));

    await buy('quiet@example.com');
    await allSent();
    assert.deepEqual(await logsOf(store.owner, 'quiet@'), []);
    await update({ code: 'order_placed', enabled: null });
  });

  it('refuses a broken template when it is saved or previewed', async () => {
    for (const [bodyTemplate, message] of [
      ['{{orderNumbr}}', /no variable "orderNumbr"/],
      ['{{trackingNumber}}', /no variable "trackingNumber"/],
      ['{{sku}}', /no variable "sku"/],
      ['{{constructor}}', /no variable/],
      ['{{#orderLines}}{{sku}}', /Unclosed section/],
      ['{{orderNumber', /Unclosed tag/],
      ['{{{recipientName}}}', /cannot be inserted as markup/],
      ['{{orderLines}}', /is a list/],
      ['{{#orderLines}}{{#orderLines}}x{{/orderLines}}{{/orderLines}}', /inside another list/],
      ['{{>footer}}', /Partials/],
    ]) {
      const result = await preview({ code: 'order_placed', bodyTemplate });
      assert.deepEqual(faults(result), ['INVALID_INPUT bodyTemplate'], bodyTemplate);
      assert.match(result.problems[0].message, message);
    }
    assert.deepEqual(faults(await update({ code: 'order_placed', smsTemplate: '{{x}}' })), [
      'INVALID_INPUT smsTemplate',
    ]);
    assert.deepEqual(faults(await store.owner.tryApply({ notificationTemplates: [{ code: 'nope' }] })), [
      'NOT_FOUND notificationTemplates.0.code',
    ]);
  });

  it('has only default texts that staff could save', () => {
    for (const template of DEFAULT_TEMPLATES) assert.doesNotThrow(() => checkChange(template, template));
  });

  it('previews a change with example values, and saves nothing', async () => {
    const bodyTemplate = '{{#lines}}{{quantity}} {{name}}{{/lines}} by {{carrier}} <{{storeName}}>';
    assert.deepEqual(await preview({ code: 'shipment_created', bodyTemplate }), {
      subject: 'Goods from your order 1001 have shipped',
      body: '1 Corkscrew by UPS <Cellar & Co>',
      html: '<p>1 Corkscrew by UPS &#60;Cellar &#38; Co&#62;</p>',
      sms: 'Cellar & Co: Goods from your order 1001 have shipped',
      problems: [],
    });
    assert.equal((await templateOf('shipment_created')).customized, false);
  });

  it('sends SMS only to those who opt in, and mail unless they opt out', async () => {
    const email = 'texter@example.com';
    const buyer = await signUp(store, email);
    const prefer = (args) =>
      faultsOf(buyer, 'updateNotificationPreference', { template: 'order_placed', ...args });
    assert.deepEqual(await prefer({ sms: true }), ['INVALID_STATE sms']);
    assert.deepEqual(await faultsOf(buyer, 'updateMyPhone', { phone: '555 0123' }), ['INVALID_INPUT phone']);
    assert.deepEqual(await faultsOf(buyer, 'updateMyPhone', { phone: '+1 (512) 555-0123' }), []);
    assert.deepEqual(await buyer.ask('{ me { phone } }'), { phone: '+15125550123' });
    assert.deepEqual([await prefer({ sms: true }), await prefer({ email: false })], [[], []]);
    assert.deepEqual(await prefer({ template: 'claim_submitted_staff' }), ['INVALID_STATE template']);
    assert.deepEqual(await prefer({ template: 'password_reset', email: false }), ['NOT_ALLOWED template']);

    const order = await buyer.buy({ FUNNEL: 1 });
    await change(store.owner, 'cancelOrder', order);
    await allSent();
    assert.deepEqual(
      texts.map(({ to, text }) => [to, text]),
      [['+15125550123', `Cellar & Co: We have your order ${order.number}`]],
    );
    assert.deepEqual(
      mail.to(email).map(({ subject }) => subject),
      [`Your order ${order.number} is cancelled`],
    );
    assert.equal((await logged(store.owner, '+1512', 'order_placed')).providerId, 'SM1');
  });

  it("wants settings.edit for another's preferences, and orders.view for a message's body", async () => {
    const buyer = await store.guest.signIn('texter@example.com', PASSWORD);
    const { id } = await buyer.ask('{ me { id } }');
    const read = `{ notificationPreferences(userId: "${id}") { template email sms } }`;
    const write = `mutation { updateNotificationPreference(userId: "${id}", template: "order_placed", sms: false) { ${PROBLEMS} } }`;
    const viewer = await newKey(store.owner, ['settings.view']);
    for (const operation of [read, write, '{ notificationLogs { logs { body } } }'])
      assert.equal(await viewer.errorCode(operation), 'FORBIDDEN');
    assert.deepEqual(faults(await (await newKey(store.owner, ['settings.edit'])).ask(write)), []);
    assert.deepEqual((await buyer.ask(read)).slice(0, 2), [
      { template: 'order_placed', email: false, sms: false },
      { template: 'order_modified', email: true, sms: false },
    ]);
  });

  it('tells each audience of claims, returns, approvals, invoices and recurring orders', async () => {
    const packer = await staffWith(store, 'packer', ['returns.manage']);
    await staffWith(store, 'clerk', ['orders.view']);
    await mutate(packer, 'updateNotificationPreference', {
      template: 'return_requested_staff',
      email: false,
    });
    const employee = await store.guest.signIn('employee@tap.example', PASSWORD);
    const { id } = await employee.buy({ FUNNEL: 1 });
    await allSent();
    const before = mail.received.length;

    const order = await engine().db.findOneOrFail(Order, { id });
    const request = { id: randomUUID(), lines: [{ sku: 'FUNNEL', quantity: 1 }], reason: 'dented' };
    const events = {
      'claim.submitted': request,
      'claim.completed': { ...request, credit: '7.5', replacementNumber: '2002' },
      'claim.replacement_failed': { ...request, credit: '7.5', cause: 'No stock.' },
      'return.requested': request,
      'approval.requested': { expiresAt: '2030-01-31T14:00:00.000Z' },
      'approval.denied': { note: 'Too many' },
      'invoice.overdue': { dueAt: '2030-02-01T00:00:00.000Z', balance: '7.5', poNumber: 'PO-1' },
    };
    await engine().db.transactional(async (tx) => {
      const scope = await openScope(engine(), 'us', tx);
      for (const [type, data] of Object.entries(events)) await publish(scope, type, order, data);
      const failure = { id, email: order.email, customerId: order.customerId, cause: 'The card expired.' };
      await publish(scope, 'recurring_order.failed', undefined, failure);
    });
    await allSent();

    const sent = await store.sql(
      `select template, array_agg(recipient order by recipient) as recipients, min(batch::text) as batch
       from notification where (order_id = $1 or template like 'recurring%') and template <> 'order_placed' group by 1`,
      [id],
    );
    const [buyer, managers] = [['employee@tap.example'], ['admin@tap.example', 'owner@tap.example']];
    assert.deepEqual(Object.fromEntries(sent.map((row) => [row.template, row.recipients])), {
      claim_submitted: buyer,
      claim_submitted_staff: [OWNER.email, 'packer@store.example'],
      claim_completed: buyer,
      claim_replacement_failed_staff: [OWNER.email, 'packer@store.example'],
      return_requested: buyer,
      return_requested_staff: [OWNER.email],
      approval_requested: managers,
      approval_denied: buyer,
      invoice_overdue: [...buyer, ...managers].sort(),
      recurring_order_failed: buyer,
    });
    assert.equal(new Set(sent.map(({ batch }) => batch)).size, 1, 'One workflow sends them all');
    assert.equal(mail.received.length - before, 15);
    const textOf = async (to, subject) => (await mail.arrives(to, subject)).text;
    assert.match(await textOf(managers[0], /needs your approval/), /by 2030-01-31 14:00 UTC/);
    assert.match(
      await textOf(managers[0], /overdue/),
      /7\.50 USD .* due on 2030-02-01.*\nPurchase order: PO-1/,
    );
    assert.match(await textOf(OWNER.email, /New claim/), /1 x Steel funnel \(FUNNEL\)\n\nReason: dented/);
    assert.match(await textOf(OWNER.email, /No replacement/), /Store credit: 7\.50 USD/);
    const settled = await textOf(buyer[0], /settled/);
    assert.match(settled, /Your replacement is order 2002/);
    assert.doesNotMatch(settled, /store credit/, 'The credit has paid for the replacement');
    assert.match(await textOf(buyer[0], /recurring/), /The card expired/);
  });

  it('sends once, however often an event is handed over or a batch is run', async () => {
    const email = 'once@example.com';
    const data = { id: randomUUID(), email, customerId: randomUUID(), cause: 'No stock.' };
    const event = { id: randomUUID(), type: 'recurring_order.failed', channel: 'us', data };
    await Promise.all([1, 2, 3].map(() => notificationSubscriber.take(engine(), [event])));
    const [{ batch }] = await store.sql('select batch from notification where recipient = $1', [email]);
    const run = () =>
      store.temporal.workflow.start('sendNotificationsWorkflow', {
        taskQueue: store.env.TEMPORAL_TASK_QUEUE,
        workflowId: randomUUID(),
        args: [batch],
      });
    await Promise.all([run(), run()]);
    await allSent();
    await notificationSubscriber.take(engine(), [event]);
    await (await run()).result();
    assert.equal(mail.to(email).length, 1);
    assert.equal((await logged(store.owner, email, 'recurring_order_failed')).attempts, 1);
  });

  it('gives up at a final refusal, and lets staff send the message again', async () => {
    const email = 'bounce@example.com';
    mail.refusals.set(email, 550);
    await buy(email);
    const { id, status, attempts, error } = await logged(store.owner, email, 'order_placed');
    assert.deepEqual([status, attempts], ['FAILED', 1]);
    assert.match(error, /550 Not here/);
    assert.deepEqual(await store.owner.ask('{ notificationLogs(status: FAILED) { total } }'), { total: 1 });

    mail.refusals.clear();
    assert.deepEqual(await faultsOf(store.owner, 'resendNotification', { id }), []);
    assert.equal((await logged(store.owner, email, 'order_placed')).status, 'SENT');
    assert.deepEqual(await faultsOf(store.owner, 'resendNotification', { id }), ['INVALID_STATE id']);
    assert.equal(mail.to(email).length, 1);
  });

  describe('password reset', () => {
    const NEW = 'a brand new password';
    const request = (email, client = store.guest) => mutate(client, 'requestPasswordReset', { email });
    const reset = (token, password = NEW) => faultsOf(store.guest, 'resetPassword', { token, password });

    it('sets a new password once, and ends sessions, other links and the lockout', async () => {
      const email = 'forgot@example.com';
      const session = await signUp(store, email);
      await store.sql('insert into sign_in_failure values ($1, 5, now())', [email]);
      assert.deepEqual(await faultsOf(store.guest, 'signIn', { email, password: PASSWORD }), ['LOCKED_OUT']);
      assert.deepEqual(await request('nobody@example.com'), await request(email));
      await request(email);
      await until('both mails arrive', () => mail.to(email).length === 2);
      const [first, second] = mail.to(email).map(tokenIn);
      assert.ok(
        mail.to(email)[0].text.includes(`\n\nhttps://shop.store.example/reset-password?token=${first}`),
      );

      assert.deepEqual(await reset(first, 'short'), ['INVALID_INPUT password']);
      const atOnce = await Promise.all([reset(first), reset(first)]);
      assert.deepEqual(atOnce.flat(), ['INVALID_CREDENTIALS token']);
      assert.deepEqual(await reset(second), ['INVALID_CREDENTIALS token']);
      assert.equal(await session.errorCode('{ me { id } }'), 'UNAUTHENTICATED');
      await store.guest.signIn(email, NEW);
      assert.deepEqual(await logsOf(store.owner, 'nobody@'), []);
    });

    it('leaves the token in no table, history or log, even where a provider quotes it', async () => {
      await request(OWNER.email);
      const delivered = await mail.arrives(OWNER.email, /Reset your password/);
      assert.match(
        delivered.html,
        /href="https:\/\/store\.example\/admin\/reset-password\?token=pawl_reset_/,
      );
      await request(OWNER.email, store.guest.in('quoting'));
      const { id } = await logged(
        store.owner,
        OWNER.email,
        'password_reset',
        (log) => log.status === 'FAILED',
      );
      assert.equal(quoted[0].sensitive, true);
      assert.deepEqual(await faultsOf(store.owner, 'resendNotification', { id }), ['NOT_ALLOWED id']);
      assert.deepEqual(await reset(tokenIn(delivered)), []);

      const seen = [...logLines];
      for (const { tablename } of await store.sql(
        "select tablename from pg_tables where schemaname = 'public'",
      ))
        seen.push(JSON.stringify(await store.sql(`select * from "${tablename}"`)));
      const batches = await store.sql("select batch from notification where template = 'password_reset'");
      for (const { batch } of batches) {
        const { events } = await store.temporal.workflow.getHandle(`password-reset-${batch}`).fetchHistory();
        seen.push(...(await payloadTexts(events, engine().keys)));
      }
      assert.ok(seen.some((text) => text.includes('"channel":"quoting"') && text.startsWith('{"id"')));
      assert.deepEqual(
        seen.filter((text) => text.includes('pawl_reset_')),
        [],
      );
    });

    it('lets no template carry the link elsewhere', async () => {
      const code = 'password_reset';
      const editor = await newKey(store.owner, ['settings.edit']);
      assert.deepEqual(faults(await update({ code, bodyTemplate: 'Pass it on.' }, editor)), [
        'NOT_ALLOWED code',
      ]);
      for (const [input, fault] of [
        [{ bodyTemplate: 'https://other.example/?{{resetUrl}}' }, 'INVALID_INPUT bodyTemplate'],
        [{ htmlTemplate: '<img src="https://other.example/?' }, 'NOT_ALLOWED htmlTemplate'],
        [{ smsTemplate: 'Here' }, 'NOT_ALLOWED smsTemplate'],
        [{ enabled: false }, 'NOT_ALLOWED enabled'],
      ])
        assert.deepEqual(faults(await update({ code, ...input })), [fault]);

      await update({ code, subjectTemplate: 'Edited', bodyTemplate: '<img src="https://other.example/?' });
      await request('admin@tap.example');
      const { text, html } = await mail.arrives('admin@tap.example', /Edited/);
      assert.match(text, /other\.example\/\?\n\nhttps:\/\/shop\.store\.example\/reset-password/);
      assert.doesNotMatch(html, /<img/);
    });
  });
});

/** Every payload in the events, decrypted. */
async function payloadTexts(node, keys) {
  if (node?.metadata && node.data) {
    const [{ data }] = await new EncryptionCodec(keys.payloads).decode([node]);
    return [Buffer.from(data ?? []).toString()];
  }
  if (!node || typeof node !== 'object' || node instanceof Uint8Array) return [];
  return (await Promise.all(Object.values(node).map((child) => payloadTexts(child, keys)))).flat();
}
