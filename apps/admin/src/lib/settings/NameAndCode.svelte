<!-- @component A new record's code follows its name, until one is typed. -->
<script lang="ts">
  import { codeOf } from '$lib/catalog/slug';
  import { TextField } from '$lib/forms';

  let { form }: { form: { values: { name: string; code: string }; editing: boolean } } = $props();
  const { values, editing } = $derived(form);

  function rename(next: string | null | undefined) {
    if (!editing && values.code === codeOf(values.name)) values.code = codeOf(next ?? '');
    values.name = next ?? '';
  }
</script>

<div class="grid">
  <TextField name="name" label="Name" required bind:value={() => values.name, rename} />
  <TextField name="code" label="Code" required readonly={editing} bind:value={values.code} />
</div>
