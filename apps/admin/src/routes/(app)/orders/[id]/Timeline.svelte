<script lang="ts">
  import { formatDateTime, humanize } from '$lib/format';
  import { nameOfActor, type Order } from './order';

  let { order }: { order: Order } = $props();

  const withStateNames = (message: string) =>
    message.replace(
      /^(\w+) → (\w+)/,
      (_move, from: string, to: string) => `${humanize(from)} → ${humanize(to)}`,
    );
</script>

<ol reversed>
  {#each order.timeline.toReversed() as { message, actor, createdAt }, index (index)}
    <li>
      <p>{withStateNames(message)}</p>
      <p class="muted small">{formatDateTime(createdAt)} · {nameOfActor(actor)}</p>
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  li {
    position: relative;
    padding-left: 20px;
  }
  li:not(:last-child) {
    padding-bottom: 14px;
  }
  li::before,
  li:not(:last-child)::after {
    content: '';
    position: absolute;
    background: var(--border-strong);
  }
  li::before {
    inset: 6px auto auto 0;
    width: 7px;
    height: 7px;
    border-radius: 50%;
  }
  li:first-child::before {
    background: var(--accent);
  }
  li::after {
    inset: 18px auto -1px 3px;
    width: 1px;
  }
</style>
