import { link, secret, text, z, type StrategyContext } from 'pawl/extension';

export const configSchema = z.object({
  api_key: text().describe("The site's API key. It is public: the popup puts it in the page."),
  account_secret: secret().describe("The account's secret key, which never reaches a browser."),
  merchant_id: text()
    .optional()
    .describe("Your own name for the store, shown with each check in AgeChecker.Net's dashboard."),
  sandbox: z
    .boolean()
    .default(true)
    .describe(
      'Marks checks as tests, which stop counting once this is off. It does not stop billing: Developer Mode in the dashboard does.',
    ),
  mode: z
    .enum(['seamless', 'popup', 'both'])
    .default('both')
    .describe(
      'seamless checks name, address and birth date; popup asks the buyer; both tries them in that order.',
    ),
  trigger: z
    .enum(['store_wide', 'checkout', 'disabled'])
    .default('checkout')
    .describe('checkout checks every order; store_wide also has the storefront check each visitor.'),
  minimum_age: z.int().min(18).max(75).default(21).describe('The age that a buyer must have reached.'),
  require_dob_on_checkout: z
    .boolean()
    .default(false)
    .describe('Has the storefront ask for a birth date at checkout. In the mode seamless it always does.'),
  valid_days: z.int().min(1).max(3650).default(365).describe('For how many days a passed check counts.'),
  base_url: link.default('https://api.agechecker.net').describe("The address of AgeChecker.Net's API."),
  popup_url: link
    .default('https://cdn.agechecker.net/static/popup/v1/popup.js')
    .describe("The address of the popup's script."),
});

export type Config = z.output<typeof configSchema>;

/** What a strategy's context and an activity's have in common. */
export type Context = Pick<StrategyContext<Config>, 'config' | 'sql' | 'signal'>;
