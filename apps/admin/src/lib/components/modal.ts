import type { Attachment } from 'svelte/attachments';

/** Opens a `<dialog>` for as long as it is rendered, and then gives the focus back. */
export const modal: Attachment<HTMLDialogElement> = (dialog) => {
  const opener = document.activeElement;
  dialog.showModal();
  dialog
    .querySelector<HTMLElement>(':is(input, select, textarea):not([readonly], [disabled], [hidden])')
    ?.focus();
  return () => {
    dialog.close();
    if (opener instanceof HTMLElement) opener.focus();
  };
};

/** Beside "Cancel order", a button that says "Cancel" could mean either. */
export const dismissalOf = (action: string): string => (action.startsWith('Cancel') ? 'Go back' : 'Cancel');
