import type { DialogElement } from '../../elements/index.js';
import { isFrame } from '../targets/kinds.js';
import { elementsIn, isTag } from './tree.js';

export type AnyDialog = DialogElement | HTMLDialogElement;

/** The library's dialogs and windows, and native dialogs, that are open. */
export function openDialogs(): AnyDialog[] {
  const isNative = (each: HTMLElement) =>
    isTag(each, 'dialog') && !isFrame((each.getRootNode() as Partial<ShadowRoot>).host);
  return elementsIn(document).filter(
    (each): each is AnyDialog => (isFrame(each) || isNative(each)) && (each as AnyDialog).open,
  );
}

/** Closes, past any veto, the dialogs that are open but for those in `kept`. */
export function closeDialogs(kept: readonly AnyDialog[]): void {
  for (const dialog of openDialogs().reverse()) {
    if (kept.includes(dialog)) continue;
    if (isFrame(dialog)) dialog.close('cancel', { force: true });
    else dialog.close();
  }
}
