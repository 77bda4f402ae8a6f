<!-- @component A list of orders, invoices or the like, which also fits a phone. -->
<script lang="ts" module>
  import type { MoneyFragment } from '$graphql';

  export interface Entry {
    title: string;
    href?: string;
    /** The empty ones are left out. */
    details: Array<string | null | undefined | false>;
    status?: string;
    amount?: MoneyFragment | null;
  }
</script>

<script lang="ts">
  import { formatMoney } from '$lib/format';
  import Status from './Status.svelte';

  let { entries, empty }: { entries: Entry[]; empty?: string } = $props();
</script>

{#if entries.length === 0}
  <p class="card muted">{empty}</p>
{:else}
  <ul class="card divided">
    {#each entries as { title, href, details, status, amount }}
      <li>
        <p>
          {#if href}<a {href}>{title}</a>{:else}{title}{/if}
        </p>
        <p class="end">
          {#if status}<Status {status} />{/if}
          {#if amount}<span class="amount">{formatMoney(amount)}</span>{/if}
        </p>
        <p class="details muted small">{details.filter(Boolean).join(' · ')}</p>
      </li>
    {/each}
  </ul>
{/if}

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0.15rem 0.75rem;
  }
  .end {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }
  .details {
    width: 100%;
  }
  .amount {
    min-width: 4.5rem;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
