<script lang="ts">
  import Mail from '@lucide/svelte/icons/mail';
  import Banner from '$lib/components/Banner.svelte';
  import Button from '$lib/components/Button.svelte';
  import TextField from '$lib/forms/TextField.svelte';
  import Heading from '../Heading.svelte';
  import PlainForm from '../PlainForm.svelte';

  let { form } = $props();
</script>

<Heading title="Reset your password" text="We will mail you a link that lasts an hour." />

{#if form?.problems.length === 0}
  <Banner tone="success">If {form.email} has an account, the link is on its way.</Banner>
{:else}
  <PlainForm problems={form?.problems} fields={['email']}>
    <TextField name="email" label="Email" type="email" autocomplete="username" value={form?.email} required />
    <Button type="submit" variant="primary" icon={Mail}>Send link</Button>
  </PlainForm>
{/if}

<a class="center" href="/sign-in">Back to sign in</a>
