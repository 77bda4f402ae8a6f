<!-- @component An account: found, or typed by those who may not list the accounts. -->
<script lang="ts">
  import { SearchPicker, TextField, type FieldProps } from '$lib/forms';
  import { searchAccounts } from '$lib/pickers';
  import { can } from '$lib/session';

  let { value = $bindable(), ...field }: FieldProps & { value?: string | null } = $props();
</script>

{#if can('customers.view')}
  <SearchPicker {...field} search={searchAccounts} bind:value />
{:else}
  <TextField
    {...field}
    placeholder="Its code"
    bind:value={() => value ?? '', (text) => (value = text || null)}
  />
{/if}
