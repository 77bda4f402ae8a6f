<script lang="ts">
  import { Title } from '$lib/components';
  import { Field, Form } from '$lib/forms';
</script>

<div class="narrow card stack">
  <Title text="Forgot your password?" />
  <p>We will mail you a link to choose a new one.</p>
  <Form submit="Send the link">
    <Field name="email" label="Email" type="email" autocomplete="username" required />
  </Form>
</div>
