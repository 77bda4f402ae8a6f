// The tabs that an account's page and a person's have in common. `?tab=` chooses one, and only that one is loaded.
import { BuyerCardsDocument, BuyerOrdersDocument, CreditLedgerDocument, InvoicesDocument } from '$graphql';
import { found, loadQuery, type Loading } from '$lib/api';
import type { Needs } from '$lib/session';
import { loadList, loadListAt } from '$lib/table';

export type Buyer = { account: string; customerEmail: null } | { account: null; customerEmail: string };

export async function loadTab(event: Loading, buyer: Buyer, can: (needs: Needs) => boolean) {
  const { account } = buyer;
  const seesOrders = can('orders.view');
  const offered = [
    { name: 'orders', label: 'Orders', shown: seesOrders },
    { name: 'invoices', label: 'Invoices', shown: seesOrders && account !== null },
    { name: 'credit', label: 'Store credit', shown: true },
    { name: 'cards', label: 'Saved cards', shown: true },
  ].filter(({ shown }) => shown);
  const open = offered.find(({ name }) => name === event.url.searchParams.get('tab'))?.name;
  return {
    buyer,
    offered,
    orders: open === 'orders' && (await loadList(event, BuyerOrdersDocument, buyer)).list,
    invoices: open === 'invoices' && (await loadList(event, InvoicesDocument, { account })).list,
    credit:
      open === 'credit' &&
      (await loadListAt(event, CreditLedgerDocument, ({ list }) => found(list, 'ledger'), buyer)).list,
    cards: open === 'cards' && (await loadQuery(event, BuyerCardsDocument, buyer)).savedCards,
  };
}

export type LoadedTab = Awaited<ReturnType<typeof loadTab>>;
