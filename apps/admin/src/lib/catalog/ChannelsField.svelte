<script lang="ts">
  import { byCode, CheckboxGroup } from '$lib/forms';
  import { session } from '$lib/session';

  let { value = $bindable() }: { value: string[] } = $props();
</script>

<CheckboxGroup
  name="channels"
  label="Channels"
  hint="With none chosen, it is in all."
  options={byCode(session().myChannels)}
  bind:value
/>
