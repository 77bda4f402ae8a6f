import { StatementRepDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';
import { loadStatement } from '$lib/commissions/statement';

export async function load(event) {
  const { code } = event.params;
  const [{ salesRep }, statement] = await Promise.all([
    loadQuery(event, StatementRepDocument, { code }),
    loadStatement(event, code),
  ]);
  return { rep: found(salesRep, 'sales rep'), statement };
}
