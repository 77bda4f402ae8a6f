<script lang="ts">
  import CircleUser from '@lucide/svelte/icons/circle-user';
  import Trash from '@lucide/svelte/icons/trash';
  import { invalidateAll } from '$app/navigation';
  import { SetMyNotificationDocument, SetMyPhoneDocument, UpdateMyProfileDocument } from '$graphql';
  import { mutate, upload } from '$lib/api';
  import { Button, Card, EmptyState, FileButton, PageHeader } from '$lib/components';
  import { act, toast } from '$lib/feedback.svelte';
  import { createForm, Form, SelectField, TextField } from '$lib/forms';
  import { trails } from '$lib/navigation';
  import MyAvatar from '$lib/shell/MyAvatar.svelte';

  let { data } = $props();
  const { me, myPreferences } = $derived(data.session);

  const LANGUAGES = [
    { value: 'en', label: 'English' },
    { value: 'es', label: 'Español' },
  ];
  const MEDIA = [
    ['email', 'Email'],
    ['sms', 'SMS'],
  ] as const;
  const pages = $derived(
    trails().map((trail) => ({
      value: trail.at(-1)!.href,
      label: trail.map(({ label }) => label).join(' › '),
    })),
  );

  const form = createForm({
    values: () => ({
      name: me.name ?? '',
      phone: me.phone ?? '',
      language: myPreferences.language,
      defaultLandingPage: myPreferences.defaultLandingPage,
    }),
    async submit({ name, phone, ...preferences }) {
      if (phone !== (me.phone ?? '')) {
        const outcome = await mutate(SetMyPhoneDocument, { phone: phone || null });
        if (outcome.problems.length > 0) return outcome;
      }
      return mutate(UpdateMyProfileDocument, { input: { name: name || null, ...preferences } });
    },
    success: 'Profile saved',
  });

  async function setPicture(file: File) {
    await upload('avatar', file);
    await invalidateAll();
    toast.success('Picture changed');
  }

  const removePicture = () =>
    act(() => mutate(UpdateMyProfileDocument, { input: { removeAvatar: true } }), {
      success: 'Picture removed',
    });

  async function choose(template: string, medium: 'email' | 'sms', box: HTMLInputElement) {
    const saved = await act(() => mutate(SetMyNotificationDocument, { template, [medium]: box.checked }), {
      success: 'Preference saved',
    });
    if (!saved) box.checked = !box.checked;
  }
</script>

<PageHeader title="My Profile" icon={CircleUser} description={me.email} />

<div class="stack narrow">
  <Card title="Picture">
    <div class="row">
      <MyAvatar size={56} />
      <p class="grow muted">A JPEG, PNG, GIF or WebP of up to 2 MB.</p>
      <FileButton accept="image/jpeg,image/png,image/gif,image/webp" onfile={setPicture}>Upload</FileButton>
      {#if myPreferences.avatarVersion}<Button icon={Trash} onclick={removePicture}>Remove</Button>{/if}
    </div>
  </Card>

  <Card title="Details">
    <Form {form}>
      <div class="grid">
        <TextField
          name="name"
          label="Name"
          autocomplete="name"
          required={Boolean(me.name)}
          bind:value={form.values.name}
        />
        <TextField
          name="phone"
          label="Mobile phone"
          type="tel"
          autocomplete="tel"
          placeholder="+1 512 555 0100"
          bind:value={form.values.phone}
        />
      </div>
      <div class="grid">
        <SelectField
          name="language"
          label="Help language"
          options={LANGUAGES}
          bind:value={form.values.language}
        />
        <SelectField
          name="defaultLandingPage"
          label="Landing page"
          options={pages}
          bind:value={form.values.defaultLandingPage}
        />
      </div>
    </Form>
  </Card>

  <Card title="Notifications" flush>
    {#if data.notificationPreferences.length > 0}
      <table class="table">
        <thead>
          <tr>
            <th>Message</th>{#each MEDIA as [medium, label] (medium)}<th>{label}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each data.notificationPreferences as preference (preference.template)}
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
      <EmptyState title="No messages to choose from" text="Your roles bring no notifications." />
    {/if}
  </Card>
</div>
