<script lang="ts">
  import RuleBuilder from '../../builder/RuleBuilder.svelte';

  let { data } = $props();
</script>

<RuleBuilder rule={data.rule} choices={data.choices} />
