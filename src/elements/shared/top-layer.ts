/** The top layer, which a DOM for unit tests may not have. There a dialog is simply open or not. */

export function showPopover(element: Partial<HTMLElement>): void {
  if (element.showPopover && !element.matches?.(':popover-open')) element.showPopover();
}

export function closeDialog(dialog: HTMLDialogElement): void {
  (dialog as Partial<HTMLDialogElement>).close?.();
  dialog.open = false;
}
