import { defineCommand, refuse, stateInput, text, z, type ComplianceConditionStrategy } from 'pawl/extension';

export const LICENSE_TABLE = `
  create table tobacco_license (
    account text not null references account (code) on delete cascade,
    number text not null,
    state text,
    expires_on date not null,
    primary key (account, number)
  );
`;

export const hasLicense: ComplianceConditionStrategy = {
  name: 'has_tobacco_license',
  async matchesViewer(_parameters, { account, place }, { sql }) {
    if (!account) return false;
    const valid = await sql(
      `select 1 from tobacco_license
       where account = ? and expires_on >= (now() at time zone 'UTC')::date and (state is null or state = ?)`,
      [account, place?.state ? `${place.country}-${place.state}` : null],
    );
    return valid.length > 0;
  },
};

const licenseKey = z.object({ account: text(100), number: text(100) });
const date = z.iso.date('Must be a date such as 2030-01-31.').regex(/^[^0]/, 'Is too long ago.');

export const saveLicense = defineCommand({
  input: licenseKey.extend({ state: stateInput.nullish(), expiresOn: date }),
  async run({ account, number, state, expiresOn }, { sql }) {
    const saved = await sql(
      `insert into tobacco_license (account, number, state, expires_on)
       select code, ?, ?, ? from account where code = ?
       on conflict (account, number) do update set state = excluded.state, expires_on = excluded.expires_on
       returning number`,
      [number, state ?? null, expiresOn, account],
    );
    if (saved.length === 0) refuse('NOT_FOUND', `There is no account "${account}".`, 'account');
  },
});

export const removeLicense = defineCommand({
  input: licenseKey,
  async run({ account, number }, { sql }) {
    const removed = await sql(
      'delete from tobacco_license where account = ? and number = ? returning number',
      [account, number],
    );
    if (removed.length === 0) refuse('NOT_FOUND', 'The account has no such licence.', 'number');
  },
});
