<script lang="ts">
  import { goto } from '$app/navigation';
  import { Card } from '$lib/components';
  import { SelectField } from '$lib/forms';
  import NotificationChoices from '$lib/settings/NotificationChoices.svelte';
  import NotificationsHeader from '../NotificationsHeader.svelte';

  let { data } = $props();
  const { user } = $derived(data);
</script>

<NotificationsHeader />

<div class="stack narrow">
  <SelectField
    name="user"
    label="Member of staff"
    options={data.staff.map(({ id, name, email }) => ({
      value: id,
      label: name ? `${name} (${email})` : email,
    }))}
    value={user.id}
    onchange={(id) => goto(`?user=${id}`, { keepFocus: true })}
  />
  <Card
    title="What {user.name ?? user.email} gets"
    description={user.phone ? `SMS goes to ${user.phone}.` : 'They have no phone number for SMS.'}
    flush
  >
    <NotificationChoices preferences={data.notificationPreferences} userId={user.id} />
  </Card>
</div>
