import { z } from 'zod';
import { SetupError } from '../setup-error.js';
import { isNetwork } from '../webhooks/addresses.js';

const setting = <T extends z.ZodType>(schema: T, expected: string) => ({ schema, expected });
const wholeNumber = (min: number, max: number) =>
  z.string().regex(/^\d+$/).transform(Number).pipe(z.int().min(min).max(max));
const limit = (byDefault: number, min: number, max: number) =>
  setting(wholeNumber(min, max).default(byDefault), `a number from ${min} to ${max}`);
const rate = setting(wholeNumber(0, 1_000_000).optional(), 'a number up to 1000000, or 0 for no limit');
const listOf = <Entry extends string>(entry: z.ZodType<Entry, string>) =>
  z
    .string()
    .transform((list) => list.split(',').map((text) => text.trim()))
    .pipe(z.array(entry));
const origins = listOf(z.string().regex(/^https?:\/\/[^/\s]+$/));
const networks = listOf(z.string().refine(isNetwork));
const appUrl = z
  .url({ protocol: /^https?$/ })
  .regex(/^[^\s?#]+$/)
  .transform((url) => url.replace(/\/+$/, ''))
  .optional();
const secret = z.string().regex(/^[^\s,][^,]{30,}[^\s,]$/);
const pemFile = setting(z.string().optional(), 'the path of a PEM file');
const pemText = setting(z.string().optional(), 'the text of a PEM file');

/** Every environment variable that a Pawl process reads, apart from OpenTelemetry's own. */
const SETTINGS = {
  DATABASE_URL: setting(
    z.url({ protocol: /^postgres(ql)?$/ }),
    'a URL like postgres://user:password@host/database',
  ),
  DATABASE_POOL_SIZE: setting(wholeNumber(4, 500).default(20), 'a number from 4 to 500'),
  TEMPORAL_ADDRESS: setting(
    z
      .string()
      .regex(/^[^\s/]+:\d+$/)
      .default('127.0.0.1:7233'),
    'host:port',
  ),
  TEMPORAL_NAMESPACE: setting(z.string().default('default'), 'a namespace'),
  TEMPORAL_TASK_QUEUE: setting(z.string().default('pawl'), 'a task queue name'),
  TEMPORAL_API_KEY: setting(
    z
      .string()
      .regex(/^[!-~]+$/)
      .optional(),
    'an API key, with no spaces',
  ),
  TEMPORAL_TLS: setting(z.stringbool().optional(), 'true or false'),
  TEMPORAL_TLS_SERVER_NAME: setting(z.hostname().optional(), "the host name in Temporal's certificate"),
  TEMPORAL_TLS_SERVER_CA_CERT_PATH: pemFile,
  TEMPORAL_TLS_SERVER_CA_CERT_DATA: pemText,
  TEMPORAL_TLS_CLIENT_CERT_PATH: pemFile,
  TEMPORAL_TLS_CLIENT_CERT_DATA: pemText,
  TEMPORAL_TLS_CLIENT_KEY_PATH: pemFile,
  TEMPORAL_TLS_CLIENT_KEY_DATA: pemText,
  TEMPORAL_UI_URL: setting(
    z.url({ protocol: /^https?$/ }).optional(),
    'a URL like https://temporal.example.com',
  ),
  TYPESENSE_URL: setting(z.url({ protocol: /^https?$/ }).optional(), 'a URL like http://127.0.0.1:8108'),
  TYPESENSE_API_KEY: setting(z.string().optional(), 'a key that may manage collections and aliases'),
  TYPESENSE_COLLECTION: setting(
    z
      .string()
      .regex(/^[\w-]{1,100}$/)
      .default('pawl_products'),
    'a name of letters, digits, "_" and "-"',
  ),
  SMTP_URL: setting(
    z.url({ protocol: /^smtps?$/, hostname: /./ }).optional(),
    'a URL like smtps://user:password@mail.example.com',
  ),
  PAWL_MAIL_FROM: setting(
    z
      .string()
      .regex(/^([^<>\r\n]*<[^\s<>@]+@[\w.-]+>|[^\s<>@]+@[\w.-]+)$/)
      .optional(),
    'a sender like Shop <shop@example.com>',
  ),
  PAWL_MAIL_DIR: setting(z.string().optional(), 'a folder for the mail and SMS that nothing else sends'),
  PAWL_STOREFRONT_URL: setting(appUrl, 'a URL like https://shop.example.com'),
  PAWL_ADMIN_URL: setting(appUrl, 'a URL like https://admin.example.com'),
  PAWL_SECRET: setting(secret, '32 or more random characters with no comma, as from "openssl rand -hex 32"'),
  PAWL_FALLBACK_SECRETS: setting(
    listOf(secret).default([]),
    'other values of PAWL_SECRET, separated by commas',
  ),
  PAWL_ALLOW_UNSAFE: setting(
    listOf(z.string().pipe(z.enum(['weak-secrets', 'demo-store', 'test-extensions']))).default([]),
    'any of weak-secrets, demo-store and test-extensions, separated by commas',
  ),
  PAWL_DRAIN_MS: setting(wholeNumber(0, 60_000).default(5000), 'milliseconds, up to 60000'),
  PAWL_MODE: setting(
    z.enum(['production', 'development']).default('production'),
    'production or development',
  ),
  PAWL_HOST: setting(z.string().default('127.0.0.1'), 'the address to listen on'),
  PAWL_PORT: setting(wholeNumber(0, 65535).optional(), 'a port number up to 65535'),
  PAWL_CORS_ORIGINS: setting(
    origins.default([]),
    'origins like https://shop.example.com, separated by commas',
  ),
  PAWL_TRUSTED_PROXIES: setting(wholeNumber(0, 10).default(0), 'the number of proxies in front of the API'),
  PAWL_WEBHOOK_ALLOWED_NETWORKS: setting(
    networks.default([]),
    'networks like 10.1.0.0/16, separated by commas',
  ),
  PAWL_CHECKOUT_WAIT_MS: setting(wholeNumber(0, 60_000).default(8000), 'milliseconds, up to 60000'),
  PAWL_FILES_DIR: setting(z.string().default('.pawl/files'), 'a folder that every API and worker shares'),
  PAWL_MAX_UPLOAD_MB: setting(wholeNumber(1, 500).default(64), 'megabytes, from 1 to 500'),
  PAWL_METRICS_HOST: setting(z.string().default('127.0.0.1'), 'the address to serve metrics on'),
  PAWL_METRICS_PORT: setting(wholeNumber(0, 65535).optional(), 'a port number up to 65535'),
  PAWL_MAX_BODY_MB: limit(8, 1, 100),
  PAWL_MAX_QUERY_TOKENS: limit(50_000, 100, 1_000_000),
  PAWL_MAX_QUERY_DEPTH: limit(20, 1, 100),
  PAWL_MAX_QUERY_ALIASES: limit(200, 0, 100_000),
  PAWL_MAX_QUERY_ACTIONS: limit(10, 1, 1000),
  PAWL_MAX_QUERY_COST: limit(1_000_000, 1, 1_000_000_000),
  PAWL_MAX_REQUESTS: limit(2000, 1, 1_000_000),
  PAWL_CLIENT_TIMEOUT_SECONDS: limit(30, 1, 3600),
  PAWL_RATE_FAILED_SIGN_INS: rate,
  PAWL_RATE_DECLINES: rate,
  PAWL_RATE_DECLINES_BY_ADDRESS: rate,
  PAWL_RATE_SIGN_UPS: rate,
  PAWL_RATE_PASSWORD_RESETS: rate,
  PAWL_RATE_ACCOUNT_REQUESTS: rate,
  PAWL_RATE_CLAIM_PHOTOS: rate,
  PAWL_RATE_EXTENSION_CALLS: rate,
  PAWL_LOG_LEVEL: setting(
    z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    'debug, info, warn, error or silent',
  ),
};

export type SettingName = keyof typeof SETTINGS;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];
export type Config = { [Name in SettingName]: z.output<(typeof SETTINGS)[Name]['schema']> };
export type Environment = Record<string, string | undefined>;

export function readSetting<Name extends SettingName>(name: Name, env: Environment): Config[Name] {
  const { schema, expected } = SETTINGS[name];
  const result = schema.safeParse(env[name] || undefined);
  if (result.success) return result.data as Config[Name];
  // The value may be a secret, so it is not repeated.
  throw new SetupError(`${name} is ${env[name] ? 'not valid' : 'not set'}. Set it to ${expected}.`);
}

export function readConfig(env: Environment): Config {
  const config = Object.fromEntries(SETTING_NAMES.map((name) => [name, readSetting(name, env)])) as Config;
  if (config.TYPESENSE_URL && !config.TYPESENSE_API_KEY)
    throw new SetupError(`TYPESENSE_API_KEY is not set. Set it to ${SETTINGS.TYPESENSE_API_KEY.expected}.`);
  if (config.SMTP_URL && !config.PAWL_MAIL_FROM)
    throw new SetupError(`PAWL_MAIL_FROM is not set. Set it to ${SETTINGS.PAWL_MAIL_FROM.expected}.`);
  return config;
}
