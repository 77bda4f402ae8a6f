import { z, type AdminAction, type AdminPage, type AdminWidget } from 'pawl/extension';

const permission = 'tobacco_license.manage';

const terms = z.object({
  state: z.string().optional().describe('Such as US-TX. Empty where it holds everywhere.'),
  expiresOn: z.iso.date().meta({ title: 'Last valid day' }),
});
const number = z.string().meta({ title: 'Licence number' });
const row = { account: 'account', number: 'number' };

const save = {
  mutation: `mutation ($account: String!, $number: String!, $state: String, $expiresOn: String!) {
    saveTobaccoLicense(account: $account, number: $number, state: $state, expiresOn: $expiresOn) { problems { message field } }
  }`,
  success: 'Licence saved',
};

const rowActions: AdminAction[] = [
  { ...save, label: 'Edit licence', form: terms, row: { ...row, state: 'state', expiresOn: 'expiresOn' } },
  {
    label: 'Remove licence',
    mutation: `mutation ($account: String!, $number: String!) {
      removeTobaccoLicense(account: $account, number: $number) { problems { message field } }
    }`,
    row,
    confirm: 'The account can no longer buy what needs this licence.',
    danger: true,
    success: 'Licence removed',
  },
];

const fields: AdminWidget['fields'] = [
  { path: 'number', label: 'Number', format: 'code' },
  { path: 'state', label: 'State' },
  { path: 'expiresOn', label: 'Last valid day', format: 'date' },
  { path: 'status', label: 'Status', format: 'status' },
];

export const accountWidget: AdminWidget = {
  place: 'account',
  title: 'Tobacco licences',
  permission,
  query: `query ($account: String!) {
    account(code: $account) { tobaccoLicenses { account number state expiresOn status } }
  }`,
  rows: 'account.tobaccoLicenses',
  fields,
  actions: [{ ...save, label: 'Add licence', form: z.object({ number, ...terms.shape }) }, ...rowActions],
};

export const licensePage: AdminPage = {
  slug: 'licences',
  title: 'Tobacco licences',
  description: "Every account's licences, those that end soonest first.",
  permission,
  query: `query ($limit: Int, $offset: Int, $search: String) {
    tobaccoLicenses(limit: $limit, offset: $offset, search: $search) {
      licenses { account number state expiresOn status }
      total
    }
  }`,
  rows: 'tobaccoLicenses.licenses',
  total: 'tobaccoLicenses.total',
  fields: [{ path: 'account', label: 'Account', format: 'account' }, ...fields],
  actions: [
    {
      ...save,
      label: 'Add licence',
      form: z.object({ account: z.string().meta({ title: 'Account code' }), number, ...terms.shape }),
    },
    ...rowActions,
  ],
};
