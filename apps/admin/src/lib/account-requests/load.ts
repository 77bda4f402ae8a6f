import { AccountRequestDetailDocument, type AccountRequestKind } from '$graphql';
import { found, loadQuery, type Loading } from '$lib/api';

export async function loadRequest(event: Loading, id: string, kind: AccountRequestKind) {
  const { accountRequest, customerGroups } = await loadQuery(event, AccountRequestDetailDocument, { id });
  return {
    request: found(accountRequest?.kind === kind ? accountRequest : null, 'request'),
    groups: customerGroups,
  };
}
