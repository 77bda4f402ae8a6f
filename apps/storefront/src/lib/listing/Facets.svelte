<script lang="ts">
  import { page } from '$app/state';
  import { toggled, type Facet } from './filters';

  let { facets }: { facets: Facet[] } = $props();
</script>

{#each facets as { title, parameter, choices }, index (parameter + title)}
  {@const isChosen = (value: string) => page.url.searchParams.has(parameter, value)}
  <details open={index < 2 || choices.some(({ value }) => isChosen(value))}>
    <summary>{title}</summary>
    <ul>
      {#each choices as { label, value, count } (value)}
        <li>
          <a
            href={toggled(page.url, parameter, value)}
            rel="nofollow"
            aria-current={isChosen(value) || undefined}
          >
            <span>{label}</span>
            <span class="muted">{count}</span>
          </a>
        </li>
      {/each}
    </ul>
  </details>
{/each}

<style>
  details {
    border-top: 1px solid var(--line);
  }
  summary {
    padding-block: 0.65rem;
    font-weight: 500;
    &::first-letter {
      text-transform: uppercase;
    }
  }
  ul {
    max-height: 17rem;
    margin-bottom: 0.75rem;
    overflow-y: auto;
  }
  a {
    display: flex;
    justify-content: space-between;
    gap: 0.5rem;
    padding: 0.3rem 0.5rem;
    border-radius: var(--radius);
    outline-offset: -2px;
    color: inherit;
    font-size: 0.9rem;
    text-decoration: none;
    &:hover,
    &[aria-current] {
      background: var(--tint);
      color: var(--accent);
    }
  }
</style>
