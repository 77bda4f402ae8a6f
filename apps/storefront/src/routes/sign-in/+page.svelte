<script lang="ts">
  import { page } from '$app/state';
  import { Title } from '$lib/components';
  import { Field, Form } from '$lib/forms';
</script>

<div class="narrow card stack">
  <Title text="Sign in" />
  {#if page.url.searchParams.has('reset')}
    <p class="notice success" role="status">Your password has been changed.</p>
  {/if}
  <Form submit="Sign in">
    <Field name="email" label="Email" type="email" autocomplete="username" required />
    <Field name="password" label="Password" type="password" autocomplete="current-password" required />
  </Form>
  <p><a href="/forgot-password">Forgot your password?</a></p>
  <p>New here? <a href="/sign-up{page.url.search}">Create an account</a></p>
</div>
