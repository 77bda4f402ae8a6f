import { AccountReturnsDocument } from '$graphql';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';

export const load = (event) => ask(event, AccountReturnsDocument, pageOf(event.url));
