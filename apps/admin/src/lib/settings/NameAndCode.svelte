<!-- @component A new record's code follows its name, until one is typed. -->
<script lang="ts">
  import { codeOf } from '$lib/catalog/slug';
  import { TextField } from '$lib/forms';

  let {
    name = $bindable(),
    code = $bindable(),
    editing,
  }: { name: string; code: string; editing: boolean } = $props();

  function rename(next: string | null | undefined) {
    if (!editing && code === codeOf(name)) code = codeOf(next ?? '');
    name = next ?? '';
  }
</script>

<div class="grid">
  <TextField name="name" label="Name" required bind:value={() => name, rename} />
  <TextField name="code" label="Code" required readonly={editing} bind:value={code} />
</div>
