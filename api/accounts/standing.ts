// An account's status and risk level are not stored: they follow from its users, orders and invoices.
import { sqlOn } from '../../shared/db/database.js';
import type { Batch } from '../context.js';
import type { AccountRiskLevel, AccountStatus } from '../generated/types.js';

export const statusSql = (account: string): string => `(case
  when exists (select from app_user u where u.account = ${account}.code and u.active) then 'ACTIVE'
  else 'INACTIVE' end)`;

export const riskLevelSql = (account: string): string => `(case
  when ${account}.code in (
    select o.account from fraud_feedback f join sales_order o on o.id = f.order_id
    where f.is_current and f.mark in ('fraud', 'chargeback')
  ) then 'HIGH'
  when ${account}.code in (
    select o.account from sales_order o where o.state = 'HeldForReview'
    union select o.account from invoice i join sales_order o on o.id = i.order_id where i.status = 'overdue'
  ) then 'MEDIUM'
  else 'LOW' end)`;

interface Standing {
  code: string;
  status: AccountStatus;
  riskLevel: AccountRiskLevel;
}

export const standingByAccount: Batch<Standing> = async ({ db }, codes) => {
  const rows = await sqlOn(db)<Standing>(
    `select code, ${statusSql('a')} as status, ${riskLevelSql('a')} as "riskLevel" from account a where code in (?)`,
    [[...codes]],
  );
  return codes.map((code) => rows.find((row) => row.code === code)!);
};
