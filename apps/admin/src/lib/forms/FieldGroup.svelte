<!-- @component Several controls under one heading, with the problems that name the whole of them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import HelpTooltip from '$lib/components/HelpTooltip.svelte';
  import type { FieldProps } from './field';
  import { problemAt } from './problems.svelte';

  let {
    name,
    label,
    hint,
    disabled,
    hideLabel,
    boxed,
    children,
  }: FieldProps & { boxed?: boolean; children: Snippet } = $props();

  const id = $props.id();
  const problem = problemAt(() => name);
</script>

<fieldset class="field" {disabled} aria-labelledby={id}>
  <div class={['field-label', hideLabel && 'sr-only']}>
    <span {id}>{label}</span><HelpTooltip field={name} />
  </div>
  {#if hint}<p class="muted small">{hint}</p>{/if}
  <div class={['stack', { boxed }]}>{@render children()}</div>
  {#if problem()}<p class="field-error" tabindex="-1" data-problems>{problem()}</p>{/if}
</fieldset>

<style>
  .stack {
    gap: 12px;
  }
  .boxed {
    padding: 12px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--subtle);
  }
</style>
