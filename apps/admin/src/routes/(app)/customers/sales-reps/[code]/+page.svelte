<script lang="ts">
  import Handshake from '@lucide/svelte/icons/handshake';
  import Statement from '$lib/commissions/Statement.svelte';
  import { PageHeader } from '$lib/components';
  import { plural } from '$lib/format';

  let { data } = $props();
</script>

<PageHeader
  title={data.rep.name}
  icon={Handshake}
  description="The sales rep of {plural(data.rep.accounts.length, 'account')}."
  back={{ href: '/customers/sales-reps', label: 'Sales reps' }}
/>

<Statement {...data.statement} />
