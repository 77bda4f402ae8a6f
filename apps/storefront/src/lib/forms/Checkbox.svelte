<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { getForm } from './context';

  let { name, label, checked, ...rest }: HTMLInputAttributes & { name: string; label: string } = $props();

  const form = getForm();
  const values = $derived(form.result?.values);
</script>

<label class="check">
  <input type="checkbox" {name} checked={values ? name in values : checked} {...rest} />
  {label}
</label>
