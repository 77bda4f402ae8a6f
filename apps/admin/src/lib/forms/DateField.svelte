<!-- @component A day as 2030-01-31, or with `time` an instant in ISO form, edited in local time. Empty is null. -->
<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  let {
    value = $bindable(),
    time,
    ...field
  }: FieldProps & { value?: string | null; time?: boolean } = $props();

  function shown() {
    if (!value || !time) return value?.slice(0, 10) ?? '';
    const instant = new Date(value);
    return new Date(instant.getTime() - instant.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  }

  function take(text: string) {
    value = text && time ? new Date(text).toISOString() : text || null;
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <input
      class="admin-input"
      type={time ? 'datetime-local' : 'date'}
      max={time ? '9999-12-31T23:59' : '9999-12-31'}
      {...control}
      bind:value={shown, take}
    />
  {/snippet}
</Field>
