<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import LogIn from '@lucide/svelte/icons/log-in';
  import { page } from '$app/state';
  import Banner from '$lib/components/Banner.svelte';
  import Button from '$lib/components/Button.svelte';
  import TextField from '$lib/forms/TextField.svelte';
  import Heading from '../Heading.svelte';
  import PlainForm from '../PlainForm.svelte';

  let { data, form } = $props();
</script>

<Heading title="Sign in" text="Welcome back to your store." />

{#if page.url.searchParams.has('reset') && !form}
  <Banner tone="success">Your password is changed. Sign in with it.</Banner>
{/if}

<PlainForm problems={form?.problems ?? data.problems} fields={['email', 'password']}>
  <TextField name="email" label="Email" type="email" autocomplete="username" value={form?.email} required />
  <TextField name="password" label="Password" type="password" autocomplete="current-password" required />
  <Button type="submit" variant="primary" icon={LogIn}>Sign in</Button>
</PlainForm>

{#each data.providers as { name, label } (name)}
  <form method="POST">
    <Button type="submit" name="provider" value={name} icon={KeyRound}>Continue with {label}</Button>
  </form>
{/each}

<a class="center" href="/forgot-password">Forgot your password?</a>
