<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount } from 'svelte';
  import { TermsDocument, type TermsQuery } from '$graphql';
  import { query } from '$lib/api';
  import { Button } from '$lib/components';
  import { FieldGroup } from '$lib/forms';
  import type { Trait } from './product';

  let { value = $bindable(), hint }: { value: Trait[]; hint?: string } = $props();

  const id = $props.id();
  let known = $state.raw<TermsQuery['terms']>([]);
  // They are only suggestions, so the field works without them.
  onMount(
    () =>
      void query(TermsDocument, { kind: 'trait' }).then(
        ({ terms }) => (known = terms),
        () => {},
      ),
  );
</script>

<FieldGroup name="traits" label="Traits" {hint}>
  {#each value as trait, index (index)}
    <div class="row">
      <input
        class="admin-input grow"
        required
        aria-label="Key of trait {index + 1}"
        placeholder="Key"
        list="{id}-keys"
        bind:value={trait.key}
      />
      <input
        class="admin-input grow"
        required
        aria-label="Value of trait {index + 1}"
        placeholder="Value"
        list="{id}-{index}"
        bind:value={trait.value}
      />
      <Button
        variant="ghost"
        icon={Trash}
        label="Remove trait {index + 1}"
        onclick={() => (value = value.toSpliced(index, 1))}
      />
      <datalist id="{id}-{index}">
        {#each known.find(({ slug }) => slug === trait.key)?.values ?? [] as text (text)}
          <option value={text}></option>
        {/each}
      </datalist>
    </div>
  {/each}
  <datalist id="{id}-keys">
    {#each known as { slug, name } (slug)}<option value={slug}>{name}</option>{/each}
  </datalist>
  <div>
    <Button small icon={Plus} onclick={() => (value = [...value, { key: '', value: '' }])}>Add trait</Button>
  </div>
</FieldGroup>
