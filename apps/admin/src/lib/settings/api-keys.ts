import Trash from '@lucide/svelte/icons/trash';
import { ApiKeysDocument, RevokeApiKeyDocument, type ApiKeysQuery } from '$graphql';
import { loadQuery, mutate, type Loading } from '$lib/api';
import type { MenuItem } from '$lib/components';
import { act } from '$lib/feedback.svelte';
import type { Session } from '$lib/session';
import type { Column } from '$lib/table';

type ApiKey = ApiKeysQuery['apiKeys'][number];

/** The keys that the user may see, and the permissions that they can give one. */
export async function loadApiKeys(event: Loading, { myPermissions }: Session) {
  const { apiKeys, permissions } = await loadQuery(event, ApiKeysDocument, {
    withPermissions: myPermissions.includes('*'),
  });
  return { apiKeys, grantable: permissions?.map(({ codename }) => codename) ?? myPermissions };
}

export const keyColumns: Column<ApiKey>[] = [
  { key: 'name', label: 'Name', visibility: 'standard' },
  {
    key: 'permissions',
    label: 'Permissions',
    value: ({ permissions }) => permissions ?? "All of its user's",
  },
  { key: 'createdAt', label: 'Created', format: 'date' },
];

export const keyActions = ({ id, name }: ApiKey): MenuItem[] => [
  {
    label: 'Revoke',
    icon: Trash,
    danger: true,
    onclick: () =>
      act(() => mutate(RevokeApiKeyDocument, { id }), {
        confirm: {
          title: `Revoke ${name}?`,
          message: 'Whatever uses this key stops working at once.',
          action: 'Revoke key',
          danger: true,
        },
        success: 'Key revoked',
      }),
  },
];
