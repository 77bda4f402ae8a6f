import { MySessionsDocument } from '$graphql';
import { loadQuery } from '$lib/api';
import { loadApiKeys } from '$lib/settings/api-keys';

export async function load(event) {
  const [{ session }, { mySessions }] = await Promise.all([
    event.parent(),
    loadQuery(event, MySessionsDocument),
  ]);
  const { apiKeys, grantable } = await loadApiKeys(event, session);
  return { mySessions, grantable, apiKeys: apiKeys.filter(({ user }) => user.id === session.me.id) };
}
