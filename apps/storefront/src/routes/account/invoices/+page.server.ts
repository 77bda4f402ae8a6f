import { AccountInvoicesDocument } from '$graphql';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';

const STATUSES = ['open', 'overdue', 'paid'] as const;

export async function load(event) {
  const status = STATUSES.find((known) => known === event.url.searchParams.get('status'));
  const { invoices } = await ask(event, AccountInvoicesDocument, { status, ...pageOf(event.url) });
  return { invoices, status, statuses: STATUSES };
}
