import { defineExtension } from 'pawl/extension';
import { configSchema } from './config.js';

const flow = () => import('./flow.js');

export default defineExtension({
  manifest: {
    name: 'keycloak',
    version: '1.0.0',
    description: 'Staff sign on through a Keycloak realm, which also gives them their roles.',
    category: 'authentication',
    config_schema: configSchema,
  },
  strategies: {
    staffSignOn: [
      {
        name: 'keycloak',
        terms: ({ label, role_mapping, admin_only }) => ({
          label,
          roles: Object.values(role_mapping),
          admitsExistingStaff: !admin_only,
        }),
        begin: async (attempt, context) => (await flow()).begin(attempt, context),
        finish: async (callback, context) => (await flow()).finish(callback, context),
      },
    ],
  },
});
