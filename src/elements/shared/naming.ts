import { isElement } from './place.js';

/** The words of a label, without those of the control that it is around. */
function wordsOf(node: Node, control: Element): string {
  if (node === control || (isElement(node) && node.matches('script, style'))) return '';
  return node.nodeType === node.TEXT_NODE
    ? (node.textContent ?? '')
    : Array.from(node.childNodes, (each) => wordsOf(each, control)).join('');
}

/**
 * What the page calls a control, by `aria-labelledby`, `aria-label`, the control's `own` label, or a `<label>`. An id
 * does not reach into a shadow root, so the text is copied there.
 */
export function nameOf(control: Element, own = ''): string {
  const root = control.getRootNode() as Partial<Document>;
  const textOf = (elements: readonly (Element | null | undefined)[]) =>
    elements
      .map((each) => (each ? wordsOf(each, control) : ''))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  const ids = control.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = () => {
    const named = control.id ? [...(root.querySelectorAll?.<HTMLLabelElement>('label[for]') ?? [])] : [];
    return [control.closest('label:not([for])'), ...named.filter(({ htmlFor }) => htmlFor === control.id)];
  };
  return (
    textOf(ids.map((id) => root.getElementById?.(id))) || control.getAttribute('aria-label') || own || textOf(labels())
  );
}
