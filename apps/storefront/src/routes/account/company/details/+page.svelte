<script lang="ts">
  import { Title } from '$lib/components';
  import { Checkbox, Field } from '$lib/forms';
  import ChangeForm from '../ChangeForm.svelte';

  let { data } = $props();
  const { name, taxId, taxExempt } = $derived(data.company);
</script>

<Title text="Change company details" />
<ChangeForm>
  <Field name="name" label="Company name" value={name} autocomplete="organization" required />
  <Field name="taxId" label="Tax ID" value={taxId} required={taxId !== null} />
  <Checkbox name="taxExempt" label="All that we buy is exempt from tax" checked={taxExempt} />
</ChangeForm>
