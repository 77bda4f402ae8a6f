<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { PageHeader } from '$lib/components';
  import { keyActions, keyColumns } from '$lib/settings/api-keys';
  import NewApiKey from '$lib/settings/NewApiKey.svelte';
  import { DataTable } from '$lib/table';

  let { data } = $props();

  const columns = keyColumns.toSpliced(1, 0, {
    key: 'user',
    label: 'Acts as',
    value: ({ user }) => user.email,
  });
</script>

<PageHeader
  title="API keys"
  icon={KeyRound}
  description="Everyone's keys. Each lets a program act as the user who made it."
>
  <NewApiKey variant="primary" grantable={data.grantable} />
</PageHeader>

<DataTable id="api-keys" label="API keys" rows={data.apiKeys} {columns} rowActions={keyActions} />
