<!-- @component A customer group: chosen, or typed by those who may not list the groups. -->
<script lang="ts">
  import { byCode, SelectField, TextField, type FieldProps } from '$lib/forms';

  interface Props extends FieldProps {
    value?: string | null;
    groups: Array<{ code: string; name: string }> | undefined;
    empty?: string;
  }
  let { value = $bindable(), groups, empty, ...field }: Props = $props();
</script>

{#if groups}
  <SelectField {...field} {empty} options={byCode(groups)} bind:value />
{:else}
  <TextField
    {...field}
    placeholder="Its code"
    bind:value={() => value ?? '', (text) => (value = text || null)}
  />
{/if}
