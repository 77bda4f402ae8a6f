<script lang="ts">
  import { Avatar } from '$lib/components';
  import { session } from '$lib/session';

  let { size }: { size?: number } = $props();
  const {
    me,
    myPreferences: { avatarVersion },
  } = $derived(session());
</script>

<Avatar
  name={me.name ?? me.email}
  src={avatarVersion ? `/api/avatars/me?v=${avatarVersion}` : undefined}
  {size}
/>
