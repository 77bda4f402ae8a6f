<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { CreateApiKeyDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button } from '$lib/components';
  import { createForm, FormDialog, TagsField, TextField } from '$lib/forms';
  import ShownOnce from './ShownOnce.svelte';

  let { grantable, variant }: { grantable: string[]; variant?: 'primary' } = $props();

  let token = $state<string | null>();
  const form = createForm({
    values: { name: '', permissions: [] as string[] },
    submit: ({ name, permissions }) =>
      mutate(CreateApiKeyDocument, { name, permissions: permissions.length > 0 ? permissions : null }),
    onSuccess: (result) => (token = result.token),
  });
</script>

<Button {variant} icon={Plus} onclick={() => form.open()}>New key</Button>

<FormDialog {form} title="New API key" description="It acts as you." action="Create key">
  <TextField name="name" label="Name" required bind:value={form.values.name} />
  <TagsField
    name="permissions"
    label="Permissions"
    hint="With none chosen, it holds all of yours."
    options={grantable.map((value) => ({ value, label: value }))}
    bind:value={form.values.permissions}
  />
</FormDialog>

{#if !form.isOpen}<ShownOnce label="API key" bind:secret={token} />{/if}
