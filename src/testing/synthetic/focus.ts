import { isTextBox, type TextBox } from '../dom/state.js';
import { focusedIn, isTag, isWithin, lineageOf, renderedTree, viewOf } from '../dom/tree.js';

/** Only the browser knows all that can be focused, so each is tried. A listener may pass the focus on. */
export function focusFirst(elements: readonly HTMLElement[], options?: FocusOptions): HTMLElement | undefined {
  return elements.find((element) => {
    const before = focusedIn(element.ownerDocument);
    element.focus(options);
    return before === element || focusedIn(element.ownerDocument) !== before;
  });
}

/** Focuses the nearest thing around a pressed element that can be, or else nothing. */
export function focusByPress(element: HTMLElement): void {
  const focused = focusedIn(element.ownerDocument);
  for (const each of lineageOf(element)) {
    if (each.shadowRoot?.delegatesFocus && isWithin(focused, each)) return;
    // `focus()` on these goes to another element, which a press does not.
    const isProxy = isTag(each, 'label') || (each.shadowRoot?.delegatesFocus === false && each.tabIndex < 0);
    if ((!isProxy || each.hasAttribute('tabindex')) && focusFirst([each], { preventScroll: true })) return;
  }
  focused?.blur();
}

export function radiosWith(radio: HTMLInputElement): HTMLInputElement[] {
  const inputs = [...(radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]')];
  return radio.name ? inputs.filter(({ name, form }) => name === radio.name && form === radio.form) : [radio];
}

export function isTabStop(element: HTMLElement): boolean {
  if (element.shadowRoot?.delegatesFocus) return false;
  return element.tabIndex >= 0 || (element.isContentEditable && !element.hasAttribute('tabindex'));
}

/** Does what Tab does, or with `isBack` Shift+Tab. */
export function tabFrom(from: HTMLElement, isBack: boolean): void {
  const group = isTag(from, 'input') && from.type === 'radio' ? radiosWith(from) : [];
  const isPassedOver = (each: HTMLElement) =>
    isTag(each, 'input') &&
    each.type === 'radio' &&
    (group.includes(each) || (!each.checked && radiosWith(each).some((radio) => radio.checked)));
  const rank = ({ tabIndex }: HTMLElement) => (tabIndex > 0 ? tabIndex : Number.MAX_SAFE_INTEGER);
  const order = renderedTree(from.ownerDocument.body)
    .filter((each) => each === from || (isTabStop(each) && !isPassedOver(each)))
    .sort((a, b) => rank(a) - rank(b));
  if (isBack) order.reverse();
  const next = focusFirst(
    order.slice(isTag(from, 'body') ? 0 : order.indexOf(from) + 1).filter((each) => each !== from),
  );
  if (!next) from.blur();
  else if (isTextBox(next) && isTag(next, 'input')) next.select();
}

/**
 * Has a text box fire `change` if it has been typed in, as Enter does. Leaving it is the only other way to
 * make the browser do so, and so not do it again later. The page is not told that the focus left.
 */
export function commitText(box: TextBox): void {
  const muting = new AbortController();
  for (const type of ['blur', 'focusout', 'focus', 'focusin']) {
    const mute = (event: Event) => event.composedPath()[0] === box && event.stopImmediatePropagation();
    viewOf(box).addEventListener(type, mute, { capture: true, signal: muting.signal });
  }
  box.blur();
  if (isTag(focusedIn(box.ownerDocument), 'body')) box.focus({ preventScroll: true });
  muting.abort();
}
