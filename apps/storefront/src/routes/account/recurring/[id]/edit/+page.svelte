<script lang="ts">
  import { Title } from '$lib/components';
  import RecurringForm from '../../RecurringForm.svelte';

  let { data } = $props();
</script>

<Title text="Change recurring order" />
<RecurringForm purchase={data.recurring.purchase} choices={data.choices} stored={data.recurring} />
