import { secret, type StrategyContext, z } from 'pawl/extension';

const CARD_BRANDS = ['visa', 'mastercard', 'amex', 'discover', 'jcb', 'diners'] as const;
const API_PATH = '/xml/v1/request.api';

const filled = z.string().trim().min(1, 'Must not be empty.');
const currency = filled.toUpperCase().regex(/^[A-Z]{3}$/, 'Must be a currency code, such as USD.');

export const configSchema = z.strictObject({
  api_login_id: filled,
  transaction_key: secret(),
  signature_key: secret().optional(),
  public_client_key: filled.optional(),
  sandbox: z.boolean().default(true),
  base_url: z.url({ protocol: /^https?$/, error: 'Must be an http or https URL.' }).optional(),
  allowed_card_brands: z
    .array(filled.toLowerCase().pipe(z.enum(CARD_BRANDS)))
    .default(['visa', 'mastercard', 'amex', 'discover']),
  supported_currencies: z.array(currency).default(['USD']),
  require_cvv: z.boolean().default(true),
  require_billing_address: z.boolean().default(true),
});

export type Config = z.output<typeof configSchema>;
export type Context = StrategyContext<Config>;

export function endpoint({ base_url, sandbox }: Config): string {
  const base = base_url?.replace(/\/+$/, '') ?? `https://${sandbox ? 'apitest' : 'api'}.authorize.net`;
  return base.endsWith(API_PATH) ? base : base + API_PATH;
}

export const clientConfig = ({ api_login_id, public_client_key, sandbox }: Config) => ({
  api_login_id,
  public_client_key,
  accept_js_url: `https://${sandbox ? 'jstest' : 'js'}.authorize.net/v1/Accept.js`,
});
