import { secret, type StrategyContext, z } from 'pawl/extension';

const CARD_BRANDS = ['visa', 'mastercard', 'amex', 'discover', 'jcb', 'diners'] as const;
const API_PATH = '/xml/v1/request.api';

const filled = z.string().trim().min(1, 'Must not be empty.');
const currency = filled.toUpperCase().regex(/^[A-Z]{3}$/, 'Must be a currency code, such as USD.');

export const configSchema = z.strictObject({
  api_login_id: filled.describe("The account's API login ID."),
  transaction_key: secret().describe('Sandbox and production keys differ.'),
  signature_key: secret().optional().describe('Without it, every webhook is refused.'),
  public_client_key: filled.optional().describe('Lets a storefront make tokens with Accept.js.'),
  sandbox: z
    .boolean()
    .default(true)
    .describe('Picks the sandbox or production host, for the API and for Accept.js.'),
  base_url: z
    .url({ protocol: /^https?$/, error: 'Must be an http or https URL.' })
    .optional()
    .describe(
      'Another API host than `sandbox` picks. `/xml/v1/request.api` is added unless the URL ends with it.',
    ),
  accept_js_url: z
    .url({ protocol: /^https?$/, error: 'Must be an http or https URL.' })
    .optional()
    .describe('Another address of Accept.js than `sandbox` picks.'),
  allowed_card_brands: z
    .array(filled.toLowerCase().pipe(z.enum(CARD_BRANDS)))
    .default(['visa', 'mastercard', 'amex', 'discover'])
    .describe('The brands that it takes. `jcb` and `diners` can be added.'),
  supported_currencies: z
    .array(currency)
    .default(['USD'])
    .describe('An account has one currency, and refuses any other.'),
  require_cvv: z
    .boolean()
    .default(true)
    .describe(
      'In `capture` mode, a payment by a new, unsaved card is reversed unless its card code passes the check. A kept card, and so any in `authorize` mode, has no code.',
    ),
  require_billing_address: z
    .boolean()
    .default(true)
    .describe(
      "Refuses a checkout that has no billing address. Names and addresses are cut to the gateway's lengths.",
    ),
});

export type Config = z.output<typeof configSchema>;
export type Context = StrategyContext<Config>;

export function endpoint({ base_url, sandbox }: Config): string {
  const base = base_url?.replace(/\/+$/, '') ?? `https://${sandbox ? 'apitest' : 'api'}.authorize.net`;
  return base.endsWith(API_PATH) ? base : base + API_PATH;
}

export const clientConfig = ({ api_login_id, public_client_key, sandbox, accept_js_url }: Config) => ({
  api_login_id,
  public_client_key,
  accept_js_url: accept_js_url ?? `https://${sandbox ? 'jstest' : 'js'}.authorize.net/v1/Accept.js`,
});
