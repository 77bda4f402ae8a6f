<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import Badge from '$lib/components/Badge.svelte';
  import StatusBadge from '$lib/components/StatusBadge.svelte';
  import { NONE } from '$lib/format';
  import { textOf, valueOf, type Column } from './columns';

  let { row, column }: { row: Row; column: Column<Row> } = $props();
  const text = $derived(textOf(row, column));
</script>

{#if column.cell}
  {@render (column.cell as Snippet<[Row, Column<Row>]>)(row, column)}
{:else if !text}
  <span class="muted">{NONE}</span>
{:else if column.format === 'status'}
  <StatusBadge status={text} />
{:else if column.tones}
  <Badge tone={column.tones[String(valueOf(row, column))]}>{text}</Badge>
{:else}
  <span
    class={{
      mono: column.format === 'code',
      nowrap: column.format === 'date',
      moment: column.format === 'dateTime',
    }}
  >
    {text}
  </span>
{/if}

<style>
  .moment {
    display: inline-block;
    min-width: 6.6em;
  }
  @media (min-width: 901px) {
    .moment {
      white-space: nowrap;
    }
  }
</style>
