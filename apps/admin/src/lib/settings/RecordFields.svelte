<!-- @component The fields that every method, provider and fee has. -->
<script lang="ts">
  import { byCode, Checkbox, TagsField } from '$lib/forms';
  import { session } from '$lib/session';
  import NameAndCode from './NameAndCode.svelte';
  import type { NEW_RECORD } from './records';

  let { form }: { form: { values: typeof NEW_RECORD; editing: boolean } } = $props();
  const { values } = $derived(form);
</script>

<NameAndCode {form} />
<TagsField
  name="channels"
  label="Channels"
  hint="With none chosen, it is for every channel."
  options={byCode(session().myChannels)}
  bind:value={values.channels}
/>
<Checkbox name="enabled" label="On" bind:checked={values.enabled} />
