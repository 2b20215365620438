/**
 * Which action a key press performs. An action belongs to the window that its menu or bar is in: a
 * `<dialog>`, an application window, or else the page. A press is offered to the windows around the
 * focus from the innermost out, and never passes a modal dialog.
 */

import { Action, ActionContainer } from '../../actions/index.js';
import { commitFocusedDraft } from '../shared/drafts.js';
import { flatTree } from '../shared/focus.js';
import { isEditingText, isTaken } from '../shared/keys.js';
import { flatParent, isElement, listenAround, windowOf } from '../shared/place.js';

/** A menu or a bar, as accelerators see it. */
export interface AcceleratorSource {
  readonly element: Element;
  /** `null` while it is disabled. */
  actions(): ActionContainer | null;
  /** Handles a key of its own, such as a menu bar's F10, and tells whether it did. */
  handleKey?(event: KeyboardEvent): boolean;
  /** Called before any accelerator is performed. */
  dismiss(): void;
}

const WINDOW = 'dialog, [data-window]';
const sources = new Set<AcceleratorSource>();
/** `null` once the person has turned to something outside every window. */
let lastActive: WeakRef<Element> | null | undefined;

/** The windows around `node` as it is rendered, the innermost first. */
function windowsAround(node: Node | null): Element[] {
  if (!node) return [];
  const outer = windowsAround(flatParent(node));
  return isElement(node) && node.matches(WINDOW) ? [node, ...outer] : outer;
}

const sourcesIn = (page: Document) => [...sources].filter(({ element }) => element.ownerDocument === page);

const documentOf = (event: Event) => windowOf(event.composedPath()[0] as Node).document;

/** With nothing focused, keys go to a modal dialog, else to the window used last, or at first to the only one. */
function activeWindow(page: Document): Element | null {
  const last = lastActive?.deref()?.ownerDocument === page ? lastActive.deref() : undefined;
  const modal = flatTree(page.body).findLast((element) => element.matches('dialog:modal'));
  if (last?.checkVisibility() && (!modal || last.matches(':modal'))) return last;
  if (modal || lastActive === null) return modal ?? null;
  const outermost = new Set(sourcesIn(page).flatMap(({ element }) => windowsAround(element).slice(-1)));
  const [only = null, ...others] = [...outermost].filter((each) => each.checkVisibility());
  return others.length === 0 ? only : null;
}

/** `undefined` stands for the page. */
function scopesOf(event: Event): (Element | undefined)[] {
  const [target] = event.composedPath();
  const page = documentOf(event);
  const windows = windowsAround(target === page.body ? activeWindow(page) : (target as Node));
  const modal = windows.findIndex((each) => each.matches('dialog:modal'));
  return modal < 0 ? [...windows, undefined] : windows.slice(0, modal + 1);
}

/** Whether the focused control has its own use for the press: to type, move, select, undo or paste. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  const isCommand = ctrlKey || metaKey;
  if (!isEditingText(event)) {
    const [target] = event.composedPath();
    if (isCommand || altKey || !isElement(target)) return false;
    if (target.matches('select')) return key.length === 1 || key.startsWith('Arrow');
    if (target.matches('input') && /^(Arrow|Home|End|Page)/.test(key)) return true;
    return target.matches('input, button, summary, a[href]') && (key === ' ' || key === 'Enter');
  }
  // A table's editor waits for typing with the focus, and has no text to move in until then.
  const isIdle = (event.composedPath()[0] as Element).hasAttribute('data-idle');
  if (/^(Arrow|Home|End|Backspace|Delete|Insert)/.test(key)) return !isIdle || (event.shiftKey && key === 'Insert');
  if (!isCommand) return !/^(F\d+|Escape)$/.test(key) && !(altKey && /^[a-z\d]$/i.test(key));
  return /^[acvxyz]$/i.test(commandKey(event));
}

/** What is pressed with Ctrl or Cmd, or `''`. On a layout with no Latin letters, the physical key decides. */
function commandKey({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): string {
  if (altKey || !(ctrlKey || metaKey)) return '';
  return /^[ -~]$/.test(key) ? key : code.replace('Key', '');
}

/**
 * Cut, copy and paste wait for the browser's own event. A focused table may take that for itself, and during it
 * the clipboard is read with no question asked. If none comes, the release of the key will do.
 */
function onClipboardEvent(view: Window, perform: () => void): void {
  const waiting = new AbortController();
  const listener = (event: Event) => {
    waiting.abort();
    if (event.defaultPrevented) return;
    event.preventDefault();
    perform();
  };
  for (const type of ['cut', 'copy', 'paste', 'keyup'])
    view.addEventListener(type, listener, { signal: waiting.signal });
}

function actionFor(container: ActionContainer, event: KeyboardEvent): { action: Action; enabled: boolean }[] {
  return container.shown().flatMap(({ item, enabled }) => {
    if (item instanceof Action) return item.keys()?.match(event) ? { action: item, enabled } : [];
    const inside = item instanceof ActionContainer ? actionFor(item, event) : [];
    return inside.map((match) => ({ ...match, enabled: enabled && match.enabled }));
  });
}

/** Performs the action that `event` is the accelerator of, once, however many menus show it. */
export function handleAccelerator(event: KeyboardEvent): void {
  if (isTaken(event) || !event.key || belongsToControl(event)) return;
  for (const scope of scopesOf(event)) {
    const here = sourcesIn(documentOf(event)).filter(({ element }) => windowsAround(element)[0] === scope);
    const find = () =>
      here.flatMap((source) => {
        const actions = source.actions();
        return actions?.visible ? actionFor(actions, event) : [];
      });
    const matches = find();
    if (matches.length === 0 && !here.some((source) => source.handleKey?.(event))) continue;
    // An action must see what is being typed, which may also be what enables it.
    if (matches.length === 0 || !commitFocusedDraft()) event.preventDefault();
    else answer(event, find().find(({ enabled }) => enabled)?.action);
    return;
  }
}

/** @param action The action that `event` is the accelerator of, unless that is disabled. */
function answer(event: KeyboardEvent, action: Action | undefined): void {
  const isClipboardKey = !event.shiftKey && /^[cvx]$/i.test(commandKey(event));
  // A disabled Save must not fall through to the browser's own.
  if (!isClipboardKey && (action || event.ctrlKey || event.metaKey)) event.preventDefault();
  if (!action) return;
  const perform = () => {
    for (const source of sources) source.dismiss();
    if (!event.repeat || action.style === 'push') action.activate();
  };
  if (isClipboardKey) onClipboardEvent(windowOf(documentOf(event)), perform);
  else perform();
}

/** Each event is looked at once, by the first listener that can see the most of its path. */
const heard = new WeakSet<Event>();

function onKeyDown(event: KeyboardEvent): void {
  if (!heard.has(event) && isElement(event.composedPath()[0])) handleAccelerator(event);
  heard.add(event);
}

function noteActiveWindow(event: Event): void {
  const [innermost] = windowsAround(event.composedPath()[0] as Node);
  lastActive = innermost ? new WeakRef(innermost) : null;
}

/** Makes the accelerators of `source` work until the returned function is called. */
export function addAccelerators(source: AcceleratorSource): () => void {
  const { element } = source;
  const listening = new AbortController();
  const { signal } = listening;
  sources.add(source);
  listenAround(element, 'keydown', onKeyDown, { signal });
  for (const type of ['focusin', 'pointerdown'] as const)
    listenAround(element, type, noteActiveWindow, { capture: true, signal });
  return () => {
    sources.delete(source);
    listening.abort();
    if (sources.size === 0) lastActive = undefined;
  };
}
