<script lang="ts">
  import { Title } from '$lib/components';
  import { Field, Form } from '$lib/forms';
</script>

<Title text="Password" />
<Form submit="Change password" class="card stack sheet">
  <Field
    name="currentPassword"
    label="Current password"
    type="password"
    autocomplete="current-password"
    required
  />
  <Field
    name="newPassword"
    label="New password"
    type="password"
    autocomplete="new-password"
    hint="At least 8 characters."
    required
  />
</Form>
