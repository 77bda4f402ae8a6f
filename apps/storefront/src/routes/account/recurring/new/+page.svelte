<script lang="ts">
  import { Title } from '$lib/components';
  import RecurringForm from '../RecurringForm.svelte';

  let { data } = $props();
</script>

<Title text="New recurring order" />
<RecurringForm purchase={data.purchase} choices={data.choices} />
