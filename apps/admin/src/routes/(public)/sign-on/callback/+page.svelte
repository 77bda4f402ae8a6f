<script lang="ts">
  import ProblemSummary from '$lib/forms/ProblemSummary.svelte';
  import Heading from '../../Heading.svelte';

  let { data } = $props();
</script>

<Heading title="You are not signed in" text="The sign-on did not go through." />
<ProblemSummary problems={data.problems} />
<a class="center" href="/sign-in">Back to sign in</a>
