import { RecurringOrdersDocument } from '$graphql';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';

export const load = (event) => ask(event, RecurringOrdersDocument, pageOf(event.url));
