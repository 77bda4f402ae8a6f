<!-- @component A card of a product's page, with a drawer that edits only what the card shows. -->
<script lang="ts" generics="Values extends object">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Snippet } from 'svelte';
  import { SaveProductDocument, type ProductInput } from '$graphql';
  import { mutate, type Problem } from '$lib/api';
  import { Button, Card } from '$lib/components';
  import { createForm, FormDialog } from '$lib/forms';
  import { can } from '$lib/session';

  interface Props {
    title: string;
    slug: string;
    values: Values;
    /** What to save, or a refusal. */
    change: (values: Values) => Omit<ProductInput, 'slug'> | { problems: Problem[] };
    fields: Snippet<[Values]>;
    children: Snippet;
  }
  let { title, slug, values, change, fields, children }: Props = $props();

  const form = createForm({
    values: () => values,
    async submit(edited: Values) {
      const input = change(edited);
      return 'problems' in input ? input : mutate(SaveProductDocument, { input: { ...input, slug } });
    },
    success: 'Product saved',
  });
  const action = $derived(`Edit ${title.toLowerCase()}`);
</script>

<Card {title}>
  {#snippet actions()}
    {#if can('catalog.edit')}
      <Button small variant="ghost" icon={Pencil} label={action} onclick={() => form.open()} />
    {/if}
  {/snippet}
  {@render children()}
</Card>

<FormDialog {form} drawer title={action}>{@render fields(form.values)}</FormDialog>
