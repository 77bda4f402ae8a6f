import assert from 'node:assert/strict';
import { simpleParser } from 'mailparser';
import { sendDue } from '../../activities/notifications/send.js';
import { faultsOf, signUp } from '../auth/helpers.js';
import { dispatchNow } from '../events/helpers.js';
import { setExtension } from '../extensions/helpers.js';
import { AWS_KEY, awsRefusal, serviceOf, useAws } from '../simulators/aws.js';
import { ELASTIC_KEY, elasticEmailSimulator } from '../simulators/elastic-email.js';
import { useSimulator } from '../simulators/server.js';
import { MESSAGING_SERVICE, TWILIO, twilioSimulator } from '../simulators/twilio.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { logged, tokenIn } from './helpers.js';

const SENDER = { default_from_email: 'shop@store.example', default_from_name: 'Côte & "Cellar", Inc.' };
const HOUR_MS = 3_600_000;

const senderIn = async (header) => (await simpleParser(`From: ${header}\r\n\r\n`)).from.value;

describe('the bundled senders', () => {
  const aws = useAws();
  const elastic = useSimulator(elasticEmailSimulator());
  const twilio = useSimulator(twilioSimulator());
  const store = useStore(async () => {
    const identity = JSON.stringify({ EmailIdentity: 'store.example' });
    assert.equal((await aws.direct('ses', 'POST', '/v2/email/identities', identity)).status, 200);
    const account = {
      aws_region: 'us-east-1',
      aws_access_key_id: AWS_KEY.id,
      aws_secret_access_key: AWS_KEY.secret,
      base_url: aws.url,
    };
    const amazon = {
      ses: { ...account, ...SENDER, configuration_set: 'orders' },
      sns: { ...account, sender_id: 'Cellar' },
    };
    const others = {
      elastic_email: { api_key: ELASTIC_KEY, api_url: `${elastic.url}/v4`, ...SENDER },
      twilio: { ...TWILIO, base_url: twilio.url },
    };
    return {
      env: { PAWL_STOREFRONT_URL: 'https://shop.store.example' },
      file: {
        channels: [
          { code: 'amazon', name: 'Cellar', default: true, extensions: amazon },
          { code: 'others', name: 'Cellar', extensions: others },
        ],
        products: [product('FUNNEL', '7.50')],
      },
    };
  });

  let buyers = 0;
  /** Places an order as a new user who takes mail and SMS. */
  async function order(
    channel,
    { email = `buyer${buyers}@example.com`, phone = `+151255501${10 + buyers}`, input } = {},
  ) {
    buyers++;
    const buyer = await signUp(store, email);
    await store.sql('update app_user set phone = $1 where email = $2', [phone, email]);
    assert.deepEqual(
      await faultsOf(buyer, 'updateNotificationPreference', { template: 'order_placed', sms: true }),
      [],
    );
    const { number } = await buyer.in(channel).buy({ FUNNEL: 1 }, input);
    await dispatchNow(store);
    const tried = (to) =>
      logged(store.owner, to, 'order_placed', (log) => log.error || log.status === 'SENT');
    const logs = () => Promise.all([email, phone].map(tried));
    return {
      email,
      phone,
      number,
      first: await logs(),
      /** Runs the next try as the workflow would, once it is due. */
      async retry() {
        const [{ batch, due }] = await store.sql(
          'select batch, max(due_at) as due from notification where recipient in ($1, $2) group by batch',
          [email, phone],
        );
        await sendDue(store.workers[0].engine, batch, due.getTime());
        return logs();
      },
    };
  }
  const outcomes = (logs) => logs.map(({ status, delivery }) => `${delivery} ${status}`);
  const configure = async (channel, name, config) =>
    assert.deepEqual(await setExtension(store.owner.in(channel), name, true, config), []);
  const sentBy = (service) => aws.requests.filter((request) => serviceOf(request) === service);
  const strategy = (kind, name) => store.workers[0].engine.strategies.resolve(kind, { name });

  it("sends an order's mail by SES and its SMS by SNS", async () => {
    const { first, number, phone } = await order('amazon', { email: 'ann@bücher.example' });
    assert.deepEqual(outcomes(first), ['ses SENT', 'sns SENT']);
    assert.ok(first.every(({ providerId }) => providerId));
    const [{ json: mail }] = sentBy('ses');
    assert.deepEqual(await senderIn(mail.FromEmailAddress), [
      { name: SENDER.default_from_name, address: SENDER.default_from_email },
    ]);
    assert.deepEqual(mail.Destination, { ToAddresses: ['ann@xn--bcher-kva.example'] });
    assert.equal(mail.ConfigurationSetName, 'orders');
    const { Subject, Body } = mail.Content.Simple;
    for (const { Data } of [Subject, Body.Text, Body.Html]) assert.ok(Data.includes(`order ${number}`));
    const [{ form: sms }] = sentBy('sns');
    assert.deepEqual([sms.PhoneNumber, sms.Message], [phone, `Cellar: We have your order ${number}`]);
    assert.deepEqual(
      [1, 2].map((n) =>
        ['Name', 'Value.StringValue'].map((key) => sms[`MessageAttributes.entry.${n}.${key}`]),
      ),
      [
        ['AWS.SNS.SMS.SMSType', 'Transactional'],
        ['AWS.SNS.SMS.SenderID', 'Cellar'],
      ],
    );
  });

  it("sends an order's mail by Elastic Email, with no merge field from the buyer, and its SMS by Twilio", async () => {
    const input = { shippingAddress: { ...AUSTIN, name: '{accountaddress}' } };
    const { first, number, email, phone } = await order('others', { input });
    assert.deepEqual(outcomes(first), ['elastic_email SENT', 'twilio SENT']);
    const [{ Recipients, Content, Options }] = elastic.requests.map(({ json }) => json);
    assert.deepEqual([Recipients, Options], [{ To: [email] }, undefined]);
    assert.equal((await senderIn(Content.From))[0].name, SENDER.default_from_name);
    assert.ok(Content.Body[0].Content.includes('&#123;accountaddress}'));
    assert.ok(Content.Body[1].Content.includes('{\u2060accountaddress}'));
    assert.deepEqual(
      twilio.requests.map(({ form }) => form),
      [{ To: phone, From: TWILIO.from_number, Body: `Cellar: We have your order ${number}` }],
    );
    assert.match(first[1].providerId, /^SM[\da-f]{32}$/);
  });

  const CHANNELS = {
    amazon: {
      vendors: [aws, aws],
      keys: {
        ses: ['aws_secret_access_key', AWS_KEY.secret],
        sns: ['aws_secret_access_key', AWS_KEY.secret],
      },
      wrongKey: /SignatureDoesNotMatch/,
    },
    others: {
      vendors: [elastic, twilio],
      keys: { elastic_email: ['api_key', ELASTIC_KEY], twilio: ['auth_token', TWILIO.auth_token] },
      wrongKey: /APIKey Expired|20003: Authenticate/,
    },
  };
  for (const [channel, { vendors, keys, wrongKey }] of Object.entries(CHANNELS)) {
    const names = Object.keys(keys);

    it(`sends once for each try by ${names.join(' and ')}, through every fault that may pass`, async () => {
      const stage = (fault, options?) => vendors.forEach((vendor) => vendor[fault](options));
      const requests = () => [...new Set(vendors)].flatMap((vendor) => vendor.requests).length;
      function assertPending(logs, reason) {
        for (const { status, error, attempts } of logs) {
          assert.match(error, reason);
          assert.deepEqual([status, requests()], ['PENDING', attempts * 2]);
        }
      }
      stage('rateLimit', { seconds: 3 * 3600 });
      const { first, retry } = await order(channel);
      assertPending(first, /status 429/);
      for (const { nextAttemptAt } of first) assert.ok(Date.parse(nextAttemptAt) > Date.now() + 2 * HOUR_MS);
      stage('outage');
      assertPending(await retry(), /status 503/);
      stage('malformed');
      assertPending(await retry(), /not as expected/);
      stage('loseReply');
      assertPending(await retry(), /could not be reached/);
      for (const name of names) await configure(channel, name, { [keys[name][0]]: 'wrong' });
      assertPending(await retry(), wrongKey);
      for (const name of names) await configure(channel, name, Object.fromEntries([keys[name]]));
      assert.deepEqual(
        outcomes(await retry()),
        names.map((name) => `${name} SENT`),
      );
    });
  }

  it('gives up at once on a recipient whom the vendor can never reach', async () => {
    const amazon = await order('amazon', { email: 'zoë@example.com', phone: '+0' });
    const others = await order('others', { email: 'chloë@example.com', phone: '+15005550004' });
    const logs = [...amazon.first, ...others.first];
    assert.deepEqual(outcomes(logs), ['ses FAILED', 'sns FAILED', 'elastic_email FAILED', 'twilio FAILED']);
    [/only ASCII/, /E164/, /Invalid email/, /21610/].forEach((reason, n) =>
      assert.match(logs[n].error, reason),
    );
  });

  it('waits for SES to verify a sender, but not for it to take what it has rejected', async () => {
    await configure('amazon', 'ses', { default_from_email: 'shop@unverified.example' });
    const { first, retry } = await order('amazon');
    await configure('amazon', 'ses', SENDER);
    assert.match(`${first[0].status} ${first[0].error}`, /^PENDING .*not verified/);
    aws.answerWith(awsRefusal('ses', 400, 'MessageRejected', 'Message contains a virus'));
    assert.deepEqual(outcomes(await retry()), ['ses FAILED', 'sns SENT']);
  });

  it("lets a messaging service pick Twilio's sender, and hides a key that a vendor quotes", async () => {
    await configure('others', 'twilio', { from_number: null, messaging_service_sid: MESSAGING_SERVICE });
    elastic.answerWith({ status: 400, json: { Error: `Access Denied for ${ELASTIC_KEY}` } });
    const { first } = await order('others');
    assert.deepEqual(outcomes(first), ['elastic_email PENDING', 'twilio SENT']);
    assert.equal(first[0].error, 'Elastic Email answered: Access Denied for [hidden].');
    assert.deepEqual(Object.keys(twilio.requests[0].form), ['To', 'Body', 'MessagingServiceSid']);
  });

  it('switches link tracking off for a password reset', async () => {
    for (const channel of ['amazon', 'others']) {
      const email = `forgetful@${channel}.example`;
      await signUp(store, email);
      assert.deepEqual(await faultsOf(store.guest.in(channel), 'requestPasswordReset', { email }), []);
      assert.equal((await logged(store.owner, email, 'password_reset')).status, 'SENT');
    }
    assert.match(sentBy('ses')[0].json.Content.Simple.Body.Html.Data, /<a ses:no-track href=/);
    const { Options, Content } = elastic.requests[0].json;
    assert.deepEqual(Options, { TrackOpens: false, TrackClicks: false });
    const reset = { token: tokenIn({ text: Content.Body[1].Content }), password: 'one to remember' };
    assert.deepEqual(await faultsOf(store.guest, 'resetPassword', reset), []);
  });

  it('stops waiting for a vendor that hangs when the engine does', async () => {
    const { engine } = store.workers[0];
    const { channels } = await engine.settings.current(engine.db);
    const message = { to: 'ann@example.com', subject: 'Hello', text: 'Hello', html: 'Hello' };
    for (const { code, extensions } of channels.filter((channel) => channel.code in CHANNELS))
      for (const [index, name] of Object.keys(CHANNELS[code].keys).entries()) {
        const waiting = new AbortController();
        CHANNELS[code].vendors[index].hang({ on: () => !waiting.abort() });
        const sender = strategy(['emailDelivery', 'smsDelivery'][index], name);
        await assert.rejects(
          sender.send(message, { config: extensions.get(name), signal: waiting.signal }),
          /abort/i,
        );
      }
    assert.deepEqual(
      [aws, elastic, twilio].map(({ requests }) => requests.length),
      [2, 1, 1],
    );
  });

  it('refuses settings that could send nothing, and two senders of one kind', async () => {
    for (const [channel, name, config, field] of [
      ['others', 'twilio', { from_number: null, messaging_service_sid: null }, 'from_number'],
      ['others', 'twilio', { account_sid: 'AC/../x' }, 'account_sid'],
      ['others', 'elastic_email', { base_url: `${elastic.url}/v2` }, 'api_url'],
      ['amazon', 'sns', { sender_id: '12345' }, 'sender_id'],
      ['amazon', 'ses', { aws_region: 'elsewhere.example/' }, 'aws_region'],
      ['amazon', 'ses', { default_from_name: 'Shop\r\nBcc: x' }, 'default_from_name'],
    ])
      assert.match(
        (await setExtension(store.owner.in(channel), name, true, config)).join(),
        new RegExp(`^INVALID_INPUT \\S*${field}$`),
      );
    const second = await setExtension(store.owner, 'twilio', true, { ...TWILIO, base_url: twilio.url });
    assert.deepEqual(second, ['INVALID_STATE name']);
  });
});
