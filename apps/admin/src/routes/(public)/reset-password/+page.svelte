<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Button from '$lib/components/Button.svelte';
  import TextField from '$lib/forms/TextField.svelte';
  import Heading from '../Heading.svelte';
  import PlainForm from '../PlainForm.svelte';

  let { form } = $props();
</script>

<Heading title="Choose a new password" text="This signs you out everywhere." />

<PlainForm problems={form?.problems} fields={['password']}>
  <TextField name="password" label="New password" type="password" autocomplete="new-password" required />
  <Button type="submit" variant="primary" icon={Check}>Change password</Button>
</PlainForm>

<a class="center" href="/forgot-password">Ask for a new link</a>
