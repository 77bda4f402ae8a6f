import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';
import type { Attachment } from 'svelte/attachments';

/** Shows a `popover="manual"` element beside its anchor, above any dialog and unclipped by what scrolls. */
export const floating =
  (anchor: Element | undefined, placement: Placement, { matchWidth = false } = {}): Attachment<HTMLElement> =>
  (element) => {
    if (!anchor) return;
    element.showPopover();
    const fit = size({
      padding: 8,
      apply({ availableHeight, rects }) {
        element.style.maxHeight = `${Math.min(availableHeight, 400)}px`;
        if (matchWidth) element.style.width = `${rects.reference.width}px`;
      },
    });
    const middleware = [offset(4), flip(), shift({ padding: 8 }), fit];
    return autoUpdate(anchor, element, async () => {
      const { x, y } = await computePosition(anchor, element, { placement, middleware, strategy: 'fixed' });
      Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
    });
  };
