<!-- @component The button and form that change `person`, or without one add a new customer. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { goto } from '$app/navigation';
  import { CustomerExistsDocument, SaveCustomerDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { Button } from '$lib/components';
  import GroupField from '$lib/customers/GroupField.svelte';
  import { createForm, FormDialog, refuse, TextField } from '$lib/forms';
  import { customerPath } from '$lib/paths';

  interface Props {
    person?: { email: string; name: string | null; phone: string | null; group: string | null };
    groups: Array<{ code: string; name: string }>;
  }
  let { person, groups }: Props = $props();

  const form = createForm({
    values: { email: '', name: '', phone: '', group: null as string | null, password: '' },
    async submit({ email, name, phone, group, password }) {
      // A save matches by email, so a new person would overwrite the one who has it.
      if (!person && (await query(CustomerExistsDocument, { email })).customer)
        return refuse('email', 'Another customer has this address.');
      const input = {
        email,
        group,
        name: name || null,
        phone: phone || null,
        password: password || undefined,
      };
      return mutate(SaveCustomerDocument, { input });
    },
    success: 'Customer saved',
    onSuccess: (_result, { email }) => person || goto(customerPath(email.trim().toLowerCase())),
  });
</script>

<Button
  variant={person ? 'secondary' : 'primary'}
  icon={person ? Pencil : Plus}
  onclick={() => form.open(person)}
>
  {person ? 'Edit' : 'New customer'}
</Button>

<FormDialog {form} drawer title={person ? 'Edit customer' : 'New customer'}>
  <TextField
    name="email"
    label="Email"
    type="email"
    required
    readonly={form.editing}
    bind:value={form.values.email}
  />
  <TextField name="name" label="Name" bind:value={form.values.name} />
  <div class="grid">
    <TextField
      name="phone"
      label="Mobile phone"
      type="tel"
      placeholder="+1 512 555 0100"
      bind:value={form.values.phone}
    />
    <GroupField {groups} bind:value={form.values.group} />
  </div>
  <TextField
    name="password"
    label={person ? 'New password' : 'Password'}
    type="password"
    autocomplete="new-password"
    hint={person
      ? 'Leave it empty to keep theirs. A new one signs them out everywhere.'
      : 'Without one, they set theirs by a password reset.'}
    bind:value={form.values.password}
  />
</FormDialog>
