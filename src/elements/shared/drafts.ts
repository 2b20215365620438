/** What a person has typed and not yet entered. Whatever would act on the data, or leave the page, asks here first. */

import { flatParent } from './place.js';

export interface Draft {
  /** False if the value was refused. */
  commit(): boolean;
  isChanged(): boolean;
}

const drafts = new Map<Element, Draft>();
const watchers = new Set<() => void>();

/** Registers an element's draft until `signal` is aborted. */
export function noteDraft(element: Element, draft: Draft, signal: AbortSignal): void {
  const tell = () => watchers.forEach((watcher) => watcher());
  signal.addEventListener('abort', () => drafts.delete(element) && tell());
  drafts.set(element, draft);
  tell();
}

/** Calls `watcher` whenever a draft begins or ends, until the returned function is called. */
export function watchDrafts(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

function isInside(node: Node | null, ancestor: Element): boolean {
  return node !== null && (node === ancestor || isInside(flatParent(node), ancestor));
}

export function draftsIn(ancestor: Element): Draft[] {
  return [...drafts].filter(([element]) => isInside(element, ancestor)).map(([, draft]) => draft);
}

/** Enters the draft that has the focus. False if it was refused. */
export function commitFocusedDraft(): boolean {
  return [...drafts].every(([element, draft]) => !element.matches(':focus-within') || draft.commit());
}
