<script lang="ts">
  import CircleUser from '@lucide/svelte/icons/circle-user';
  import Trash from '@lucide/svelte/icons/trash';
  import { invalidateAll } from '$app/navigation';
  import { SetMyPhoneDocument, UpdateMyProfileDocument } from '$graphql';
  import { mutate, upload } from '$lib/api';
  import { Button, Card, FileButton, PageHeader } from '$lib/components';
  import { act, toast } from '$lib/feedback.svelte';
  import { createForm, Form, SelectField, TextField } from '$lib/forms';
  import { trails } from '$lib/navigation';
  import NotificationChoices from '$lib/settings/NotificationChoices.svelte';
  import MyAvatar from '$lib/shell/MyAvatar.svelte';

  let { data } = $props();
  const { me, myPreferences } = $derived(data.session);

  const LANGUAGES = [
    { value: 'en', label: 'English' },
    { value: 'es', label: 'Español' },
  ];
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
    <NotificationChoices preferences={data.notificationPreferences} />
  </Card>
</div>
