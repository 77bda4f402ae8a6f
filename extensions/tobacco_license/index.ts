import { defineExtension } from 'pawl/extension';
import { accountWidget, licensePage } from './admin.js';
import { graphql } from './graphql.js';
import { hasLicense, LICENSE_TABLE, removeLicense, saveLicense } from './licenses.js';

export default defineExtension({
  manifest: {
    name: 'tobacco_license',
    version: '1.0.0',
    description: 'Tobacco licences on accounts, and the compliance condition has_tobacco_license.',
    category: 'compliance',
    permissions: { 'tobacco_license.manage': "See, save and remove accounts' tobacco licences" },
    admin_pages: [licensePage],
    admin_widgets: [accountWidget],
  },
  migrations: { licenses: LICENSE_TABLE },
  strategies: { complianceCondition: [hasLicense] },
  commands: { saveLicense, removeLicense },
  graphql,
});
