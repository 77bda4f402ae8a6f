<script lang="ts">
  import ListTree from '@lucide/svelte/icons/list-tree';
  import Plus from '@lucide/svelte/icons/plus';
  import { SaveMenuDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader } from '$lib/components';
  import { createForm, FormDialog, refuseTakenCode, TextField } from '$lib/forms';
  import { can } from '$lib/session';
  import MenuCard from './MenuCard.svelte';

  let { data } = $props();

  const form = createForm({
    values: { code: '' },
    submit: async (input) =>
      refuseTakenCode(data.menus, input.code, 'menu') ?? mutate(SaveMenuDocument, { input }),
    success: 'Menu added',
  });
</script>

<PageHeader
  title="Navigation"
  icon={ListTree}
  description="The shop's menus. Buyers get only the items that they can open."
>
  {#if can('content.edit')}<Button icon={Plus} onclick={() => form.open()}>New menu</Button>{/if}
</PageHeader>

<div class="grid">
  {#each data.menus as menu (menu.code)}<MenuCard {...menu} targets={data.targets} />{/each}
</div>

<FormDialog {form} title="New menu" description="It shows where your storefront asks for its code.">
  <TextField name="code" label="Code" required bind:value={form.values.code} />
</FormDialog>

<style>
  .grid {
    --min: 420px;
    align-items: start;
  }
</style>
