<!-- @component A customer group: chosen, or typed by those who may not list the groups. -->
<script lang="ts">
  import { byCode, SelectField, TextField } from '$lib/forms';

  interface Props {
    value: string | null;
    groups: Array<{ code: string; name: string }> | undefined;
    required?: boolean;
  }
  let { value = $bindable(), groups, required }: Props = $props();

  const field = $derived({ name: 'group', label: 'Group', required });
</script>

{#if groups}
  <SelectField {...field} empty={required ? undefined : 'None'} options={byCode(groups)} bind:value />
{:else}
  <TextField
    {...field}
    placeholder="Its code"
    bind:value={() => value ?? '', (text) => (value = text || null)}
  />
{/if}
