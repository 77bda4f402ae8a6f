import { randomBytes } from 'node:crypto';
import { ApplicationFailure } from '@temporalio/common';
import { secret, z } from '../../../shared/extension-api.js';
import { PASSWORD } from '../../auth/helpers.js';
import { JUG } from '../../extensions/carriers/helpers.js';
import { extension } from '../../extensions/helpers.js';
import { useMailServer } from '../../notifications/helpers.js';
import { startAuthorizeNet } from '../../simulators/authorize-net/index.js';
import { useSimulator } from '../../simulators/server.js';
import { TEST_CARD } from '../../support/fixtures.js';
import { logger } from '../../support/logs.js';
import { newEnvironment, query as runSql } from '../../support/servers.js';
import { OWNER, useStore } from '../../support/store.js';
import { echoingVendor } from './vendors.js';

export const BUYER = 'private-buyer@example.com';
export const FAILURE = 'a failure that names its buyer';
/** A channel's code is no secret and goes everywhere, so each search must find it. */
export const CANARY = 'canary-channel';
export const CARD_NUMBER = '4111111111111111';
export const BORN = '1971-03-29';
export const CARELESS_KEY = 'planted-key-careless';
const DATABASE_PASSWORD = 'planted-database-password';
export const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString('base64')}`;
export const [NEW_PASSWORD, WRONG_PASSWORD, SHORT_PASSWORD] = [
  'a planted new password',
  'a planted wrong guess',
  'pl4nt!',
];

const keySetting = z.object({ api_key: secret() });
const blurt = (_input, { config, channel }) => {
  throw new Error(`${config.api_key} is refused in ${channel.code}`, { cause: new Error(config.api_key) });
};

/** Unlike the bundled ones, it takes no care over what it says. */
const careless = extension(
  'careless',
  { config_schema: keySetting },
  {
    strategies: {
      fraudScoring: [{ name: 'careless', scoreSignIn: blurt }],
      shippingCarrier: [{ name: 'careless', config: keySetting, rates: blurt }],
    },
  },
);

const failToDelete = () => ({
  inbound: {
    execute(input, next) {
      if (input.args[0]?.name === 'deleteTaxRate') throw ApplicationFailure.nonRetryable(FAILURE);
      return next(input);
    },
  },
});

/** The test servers' own password is too common a word to search for. */
async function databaseWithPassword() {
  const url = new URL((await newEnvironment({ migrated: true })).DATABASE_URL);
  const username = `owner_${randomBytes(6).toString('hex')}`;
  await runSql(url.href, `create role ${username} superuser login password '${DATABASE_PASSWORD}'`);
  return Object.assign(url, { username, password: DATABASE_PASSWORD }).href;
}

/** A store that logs all it can, with what has been planted in it so far. */
export function usePlantedStore() {
  const vendor = useSimulator(echoingVendor());
  const mail = useMailServer();
  const run = {
    vendor,
    mail,
    /** To be found nowhere. */
    secrets: [
      PASSWORD,
      OWNER.password,
      NEW_PASSWORD,
      WRONG_PASSWORD,
      SHORT_PASSWORD,
      CARD_NUMBER,
      DATABASE_PASSWORD,
    ],
    /** A workflow needs these, so they may be in its encrypted history, and nowhere else. */
    inTransit: [BORN],
    replies: [],
    /** Gives the reply back, and keeps it to be searched. */
    async kept(reply) {
      run.replies.push(await reply);
      return reply;
    },
  };
  before(async () => {
    logger.level = 'debug';
    run.gateway = await startAuthorizeNet();
  });
  after(() => {
    logger.level = 'info';
    return run.gateway.stop();
  });
  const store = useStore(async () => ({
    extensions: [careless],
    env: {
      ...mail.env,
      DATABASE_URL: await databaseWithPassword(),
      PAWL_ADMIN_URL: vendor.url,
      PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32',
    },
    file: {
      channels: [{ code: 'default', default: true }, { code: CANARY }],
      products: [JUG],
      // A charged order has nothing to wait for, so its workflow ends.
      paymentMethods: [{ ...TEST_CARD, config: { capture_mode: 'capture' } }],
    },
    workerOptions: { interceptors: { activity: [failToDelete] } },
  }));

  return Object.assign(run, { store });
}
