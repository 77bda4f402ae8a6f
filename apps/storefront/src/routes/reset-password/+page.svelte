<script lang="ts">
  import { Title } from '$lib/components';
  import { Field, Form } from '$lib/forms';
</script>

<div class="narrow card stack">
  <Title text="Choose a new password" />
  <Form submit="Change password">
    <Field name="password" label="New password" type="password" autocomplete="new-password" required />
  </Form>
  <p>Link expired? <a href="/forgot-password">Ask for a new one</a></p>
</div>
