<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Problem } from '$lib/api/reply';
  import { FieldProblems, provideProblems } from '$lib/forms/problems.svelte';
  import ProblemSummary from '$lib/forms/ProblemSummary.svelte';

  interface Props {
    problems?: Problem[];
    /** Named ahead, because on the server the summary is rendered before they are. */
    fields: string[];
    children: Snippet;
  }
  let { problems = [], fields, children }: Props = $props();

  // svelte-ignore state_referenced_locally
  const placed = provideProblems(new FieldProblems(() => problems, fields));
</script>

<form method="POST" class="stack">
  <ProblemSummary problems={placed.unplaced} />
  {@render children()}
</form>
