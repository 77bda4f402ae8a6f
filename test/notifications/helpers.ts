import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { until } from '../support/until.js';

const LOG =
  'id template medium recipient subject body status attempts error delivery providerId nextAttemptAt';

export const logsOf = async (client, search = '') =>
  (
    await client.ask(`query ($search: String) { notificationLogs(search: $search) { logs { ${LOG} } } }`, {
      search,
    })
  ).logs;

/** The newest log entry for the recipient and template, once it has ended or `check` holds for it. */
export const logged = (client, recipient, template, check = ({ status }) => status !== 'PENDING') =>
  until(`${template} to ${recipient} is logged`, async () => {
    const entry = (await logsOf(client, recipient)).find((log) => log.template === template);
    return entry && check(entry) && entry;
  });

/** An SMTP server on loopback for the enclosing `describe`. It answers an address in `refusals` with that code. */
export function useMailServer() {
  const mail = {
    received: [],
    refusals: new Map(),
    to: (address) => mail.received.filter(({ envelope }) => envelope.includes(address)),
    /** The mail to the address whose subject matches, once it is there. */
    arrives: (address, subject) =>
      until(`${subject} reaches ${address}`, () => mail.to(address).find((one) => subject.test(one.subject))),
  };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, done) {
      const responseCode = mail.refusals.get(address);
      done(responseCode && Object.assign(new Error('Not here'), { responseCode }));
    },
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((parsed) => {
        mail.received.push({ ...parsed, envelope: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
  });
  before(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    mail.env = {
      SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
      PAWL_MAIL_FROM: 'Shop <shop@store.example>',
    };
  });
  after(() => new Promise((resolve) => server.close(resolve)));
  return mail;
}

export const tokenIn = ({ text }) => text.match(/pawl_reset_[\w-]+/)[0];
