<!-- @component A button that opens a panel. Choosing a link or a button in the panel closes it. -->
<script lang="ts">
  import type { Placement } from '@floating-ui/dom';
  import type { Snippet } from 'svelte';
  import type { ClassValue } from 'svelte/elements';
  import { floating } from '$lib/utils/floating';
  import { arrowTo } from '$lib/utils/keys';

  interface Props {
    /** The button's name, where its content is no text. */
    label?: string;
    class?: ClassValue;
    placement?: Placement;
    trigger: Snippet;
    children: Snippet;
  }
  let {
    label,
    class: classes = 'btn btn-secondary',
    placement = 'bottom-end',
    trigger,
    children,
  }: Props = $props();

  let open = $state(false);
  let button = $state<HTMLElement>();
  let panel = $state<HTMLElement>();

  const isOurs = (target: EventTarget | null) =>
    target instanceof Node && (button?.contains(target) || panel?.contains(target));
  const closeIfOutside = ({ target }: Event) => (open &&= Boolean(isOurs(target)));

  function close() {
    open = false;
    button?.focus();
  }

  function onkeydown(event: KeyboardEvent) {
    if (!open) return;
    if (event.key === 'Escape') {
      event.preventDefault();
      return close();
    }
    const items = [...(panel?.querySelectorAll<HTMLElement>('a, button, input') ?? [])];
    items[arrowTo(event, items.indexOf(event.target as HTMLElement), items.length) ?? -1]?.focus();
  }

  function onclick({ target }: MouseEvent) {
    // After the click has had its effect: a form that has left the page is not sent.
    if (!(target as Element).closest('a, button')) return;
    button?.focus();
    setTimeout(() => (open = false));
  }
</script>

<svelte:document onpointerdown={closeIfOutside} onfocusin={closeIfOutside} {onkeydown} />

<button
  bind:this={button}
  type="button"
  class={classes}
  aria-label={label}
  aria-expanded={open}
  onclick={() => (open = !open)}
>
  {@render trigger()}
</button>
{#if open}
  <div
    bind:this={panel}
    class="popover"
    popover="manual"
    role="presentation"
    tabindex="-1"
    onclickcapture={onclick}
    {@attach floating(button, placement)}
  >
    {@render children()}
  </div>
{/if}

<style>
  .popover {
    min-width: 200px;
  }
</style>
