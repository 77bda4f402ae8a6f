<!-- @component The fields that every method, provider and fee has. -->
<script lang="ts">
  import { byCode, Checkbox, TagsField, TextField } from '$lib/forms';
  import { session } from '$lib/session';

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

<div class="grid">
  <TextField name="name" label="Name" required bind:value={name} />
  <TextField name="code" label="Code" required readonly={editing} bind:value={code} />
</div>
<TagsField
  name="channels"
  label="Channels"
  hint="With none chosen, it is for every channel."
  options={byCode(session().myChannels)}
  bind:value={channels}
/>
<Checkbox name="enabled" label="On" bind:checked={enabled} />
