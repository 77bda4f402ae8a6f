import { AccountApprovalsDocument } from '$graphql';
import { pageOf } from '$lib/paging';
import { ask } from '$lib/server/api';

export const load = (event) => ask(event, AccountApprovalsDocument, pageOf(event.url));
