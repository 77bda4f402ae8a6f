<script lang="ts">
  import RuleBuilder from '../builder/RuleBuilder.svelte';

  let { data } = $props();
</script>

<RuleBuilder choices={data.choices} />
