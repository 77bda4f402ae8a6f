<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from '$lib/types';

  interface Props extends Omit<HTMLButtonAttributes, 'onclick'> {
    variant?: 'primary' | 'secondary' | 'danger' | 'ghost';
    small?: boolean;
    icon?: Icon;
    /** The name of a button that shows only its icon. */
    label?: string;
    href?: string;
    /** The link opens in a new tab. */
    external?: boolean;
    /** The link is a file. */
    download?: boolean;
    busy?: boolean;
    /** The button is busy until a promise that this returns has settled. */
    onclick?: (event: MouseEvent) => unknown;
  }
  let {
    variant = 'secondary',
    small,
    icon: Symbol,
    label,
    href,
    external,
    download,
    busy,
    onclick,
    children,
    ...rest
  }: Props = $props();

  let working = $state(false);
  const isBusy = $derived(busy || working);
  const classes = $derived(['btn', `btn-${variant}`, small && 'btn-small', !children && 'btn-icon']);

  async function click(event: MouseEvent) {
    // Not `disabled`, which would drop the keyboard's focus.
    if (isBusy) return event.preventDefault();
    const outcome = onclick?.(event);
    if (!(outcome instanceof Promise)) return;
    working = true;
    await outcome.finally(() => (working = false));
  }
</script>

{#snippet content()}
  {#if isBusy}<LoaderCircle size={15} class="spin" />{:else if Symbol}<Symbol size={15} />{/if}
  {@render children?.()}
{/snippet}

{#if href}
  <a
    class={classes}
    {href}
    aria-label={label}
    title={label}
    target={external ? '_blank' : undefined}
    rel={external ? 'noreferrer' : undefined}
    download={download ? '' : undefined}
  >
    {@render content()}
  </a>
{:else}
  <button
    type="button"
    class={classes}
    aria-label={label}
    title={label}
    aria-disabled={isBusy || undefined}
    onclick={click}
    {...rest}
  >
    {@render content()}
  </button>
{/if}
