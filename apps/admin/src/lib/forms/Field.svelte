<!-- @component The label, hint, tooltip and problem around a control, which must spread what it is given. -->
<script lang="ts" module>
  export interface Control {
    id: string;
    name: string;
    required?: boolean;
    disabled?: boolean;
    'aria-invalid'?: true;
    'aria-describedby'?: string;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import HelpTooltip from '$lib/components/HelpTooltip.svelte';
  import type { FieldProps } from './field';
  import { problemAt } from './problems.svelte';

  interface Props extends FieldProps {
    /** The control comes before the label, as a checkbox does. */
    inline?: boolean;
    children: Snippet<[Control]>;
  }
  let { name, label, hint, required, disabled, hideLabel, inline, children }: Props = $props();

  const id = $props.id();
  const problem = problemAt(() => name);
  const control: Control = $derived({
    id,
    name,
    required,
    disabled,
    'aria-invalid': problem() ? true : undefined,
    'aria-describedby': problem() || hint ? `${id}-note` : undefined,
  });
</script>

<div class={['field', { inline }]}>
  {#if inline}{@render children(control)}{/if}
  <div class={['field-label', hideLabel && 'sr-only']}>
    <label for={id}>{label}</label>
    {#if required}<span class="muted" aria-hidden="true">*</span>{/if}
    {#if !hideLabel}<HelpTooltip field={name} />{/if}
  </div>
  {#if !inline}{@render children(control)}{/if}
  {#if problem() || hint}
    <div id="{id}-note" class="note">
      {#if problem()}<p class="field-error">{problem()}</p>{/if}
      {#if hint}<p class="muted small">{hint}</p>{/if}
    </div>
  {/if}
</div>

<style>
  .field {
    position: relative;
  }
  .inline {
    display: grid;
    grid-template-columns: auto 1fr;
    place-content: start;
    align-items: center;
    gap: 0 8px;
  }
  .inline .note {
    grid-column: 2;
  }
</style>
