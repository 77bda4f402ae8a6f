import { GrantablePermissionsDocument, MySecurityDocument } from '$graphql';
import { loadQuery } from '$lib/api';

export async function load(event) {
  const [{ session }, { mySessions, apiKeys }] = await Promise.all([
    event.parent(),
    loadQuery(event, MySecurityDocument),
  ]);
  const grantable = session.myPermissions.includes('*')
    ? (await loadQuery(event, GrantablePermissionsDocument)).permissions.map(({ codename }) => codename)
    : session.myPermissions;
  return { mySessions, grantable, apiKeys: apiKeys.filter(({ user }) => user.id === session.me.id) };
}
