import { AccountRequestsDocument } from '$graphql';
import { loadList } from '$lib/table';

export const load = (event) => loadList(event, AccountRequestsDocument, { kind: 'registration' });
