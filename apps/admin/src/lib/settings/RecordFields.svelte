<!-- @component The fields that every method, provider and fee has. -->
<script lang="ts">
  import { byCode, Checkbox, TagsField } from '$lib/forms';
  import { session } from '$lib/session';
  import NameAndCode from './NameAndCode.svelte';

  interface Props {
    name: string;
    code: string;
    channels: string[];
    enabled: boolean;
    editing: boolean;
  }
  let {
    name = $bindable(),
    code = $bindable(),
    channels = $bindable(),
    enabled = $bindable(),
    editing,
  }: Props = $props();
</script>

<NameAndCode {editing} bind:name bind:code />
<TagsField
  name="channels"
  label="Channels"
  hint="With none chosen, it is for every channel."
  options={byCode(session().myChannels)}
  bind:value={channels}
/>
<Checkbox name="enabled" label="On" bind:checked={enabled} />
