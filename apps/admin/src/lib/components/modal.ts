import type { Attachment } from 'svelte/attachments';
import { SvelteSet } from 'svelte/reactivity';

/** In the order of their opening. Only the last, and what is in it, can be clicked. */
export const openModals = new SvelteSet<HTMLDialogElement>();

/** Opens a `<dialog>` for as long as it is rendered, and then gives the focus back. */
export const modal: Attachment<HTMLDialogElement> = (dialog) => {
  const opener = document.activeElement;
  dialog.showModal();
  openModals.add(dialog);
  dialog
    .querySelector<HTMLElement>(':is(input, select, textarea):not([readonly], [disabled], [hidden])')
    ?.focus();
  return () => {
    openModals.delete(dialog);
    dialog.close();
    if (opener instanceof HTMLElement) opener.focus();
  };
};

/** Beside "Cancel order", a button that says "Cancel" could mean either. */
export const dismissalOf = (action: string): string => (action.startsWith('Cancel') ? 'Go back' : 'Cancel');
