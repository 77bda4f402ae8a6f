import { secret, text, z } from 'pawl/extension';

const HTTPS_OR_LOOPBACK =
  /^(https:\/\/[^/?#@]+|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?)(\/[^?#]*)?$/;

export const configSchema = z.object({
  server_url: z
    .url({ error: 'Must be a URL.' })
    .regex(HTTPS_OR_LOOPBACK, 'Must be an https URL with no query. Plain http is only for loopback.')
    .describe(
      "Keycloak's address, as it stands before /realms in the issuer. Before version 17 it ends in /auth.",
    ),
  realm: text()
    .regex(/[^.]/, 'Is not the name of a realm.')
    .describe('The name of the realm that holds the staff.'),
  client_id: text().describe('The ID of an OpenID Connect client with client authentication on.'),
  client_secret: secret().describe("That client's secret."),
  role_mapping: z
    .record(text(255), text(100))
    .default({})
    .describe('The code of the Pawl role that each realm role gives. Other realm roles are ignored.'),
  admin_only: z
    .boolean()
    .default(true)
    .describe(
      'Only people with a mapped realm role get in. When off, so do staff whose roles were given in Pawl.',
    ),
  label: text(60).default('Keycloak').describe("The provider's name on the sign-in page."),
});

export type Config = z.output<typeof configSchema>;
