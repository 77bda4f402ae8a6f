<script lang="ts">
  import { page } from '$app/state';
  import { Title } from '$lib/components';
  import { Field, Form } from '$lib/forms';
</script>

<div class="narrow card stack">
  <Title text="Create an account" />
  <Form submit="Create account">
    <Field name="name" label="Name" autocomplete="name" />
    <Field name="email" label="Email" type="email" autocomplete="username" required />
    <Field name="password" label="Password" type="password" autocomplete="new-password" required />
  </Form>
  <p>Have an account? <a href="/sign-in{page.url.search}">Sign in</a></p>
  <p>Buying for a business? <a href="/register">Apply for a business account</a></p>
</div>
