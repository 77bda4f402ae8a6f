<script lang="ts">
  import { UpdateNotificationPreferenceDocument, type NotificationChoicesQuery } from '$graphql';
  import { mutate } from '$lib/api';
  import { EmptyState } from '$lib/components';
  import { act } from '$lib/feedback.svelte';

  /** Without `userId` they are the signed-in user's. */
  let {
    preferences,
    userId,
  }: { preferences: NotificationChoicesQuery['notificationPreferences']; userId?: string } = $props();

  const MEDIA = [
    ['email', 'Email'],
    ['sms', 'SMS'],
  ] as const;

  async function choose(template: string, medium: 'email' | 'sms', box: HTMLInputElement) {
    const saved = await act(
      () => mutate(UpdateNotificationPreferenceDocument, { userId, template, [medium]: box.checked }),
      {
        success: 'Preference saved',
      },
    );
    if (!saved) box.checked = !box.checked;
  }
</script>

{#if preferences.length > 0}
  <table class="table">
    <thead>
      <tr>
        <th>Message</th>{#each MEDIA as [medium, label] (medium)}<th>{label}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each preferences as preference (`${userId} ${preference.template}`)}
        <tr>
          <td>{preference.description}</td>
          {#each MEDIA as [medium, label] (medium)}
            <td>
              <input
                type="checkbox"
                aria-label="{label}: {preference.description}"
                checked={preference[medium]}
                onchange={(event) => choose(preference.template, medium, event.currentTarget)}
              />
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <EmptyState
    title="No messages to choose from"
    text="{userId ? 'Their' : 'Your'} roles bring no notifications."
  />
{/if}
