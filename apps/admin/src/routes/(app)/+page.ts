import { isHttpError } from '@sveltejs/kit';
import {
  DashboardAccountQueuesDocument,
  DashboardAttentionDocument,
  DashboardQueuesDocument,
  DashboardSalesDocument,
} from '$graphql';
import { loadQuery } from '$lib/api';
import { rangeOf, variablesOf } from './dashboard/range';

export async function load(event) {
  const { can } = await event.parent();
  const range = rangeOf(event.url.searchParams);
  const channel = event.url.searchParams.get('channel');
  const [sales, orderQueues, accountQueues, attention] = await Promise.all([
    can('reports.view')
      ? // A report that fails must not hide the work that waits.
        loadQuery(event, DashboardSalesDocument, { ...variablesOf(range), channel }).catch((failure) => {
          if (!isHttpError(failure)) throw failure;
          return { error: failure.body.message };
        })
      : undefined,
    can('orders.view') ? loadQuery(event, DashboardQueuesDocument) : undefined,
    can('customers.view') ? loadQuery(event, DashboardAccountQueuesDocument) : undefined,
    can('attention.manage')
      ? loadQuery(event, DashboardAttentionDocument, { seesOrders: can('orders.view') })
      : undefined,
  ]);
  const queues = (orderQueues ?? accountQueues) && { ...orderQueues, ...accountQueues };
  return { range, sales, queues, attention: attention?.needsAttention };
}
