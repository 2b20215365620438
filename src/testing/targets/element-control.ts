import { transformPoint, translationMatrix, type Point } from '../../kiva/index.js';
import { checkUsable, disablerOf, isVisible } from '../dom/state.js';
import { describeElement, elementAt, focusedIn, isWithin, originOf, renderedTree, viewOf } from '../dom/tree.js';
import { Disabled } from '../errors.js';
import { focusFirst, isTabStop } from '../synthetic/focus.js';
import { caretToEnd } from '../synthetic/text-editing.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { pointsOver, wholePixel, type Aim, type AimOptions, type Control } from './control.js';
import { isField, isFrame } from './kinds.js';

export const partOf = (host: Element, name: string) => host.shadowRoot?.querySelector<HTMLElement>(`[part~=${name}]`);

/** What stands for an element on screen: a field's input, and a dialog's or a window's frame. */
export function faceOf(element: HTMLElement): HTMLElement {
  if (isField(element)) return partOf(element, 'input') ?? element;
  return (isFrame(element) ? partOf(element, 'frame') : null) ?? element;
}

export function hasFocus(element: HTMLElement): boolean {
  return isWithin(focusedIn(document), element);
}

/**
 * Scrolls to an element, and gives the first of the aims whose point is on it.
 * @param aims Asked after each scroll.
 */
export function reach(element: HTMLElement, name: string, aims: () => readonly Aim[]): Aim {
  let cover: HTMLElement | null | undefined;
  // The nearest place may be under something sticky.
  for (const place of ['nearest', 'center'] as const) {
    element.scrollIntoView({ block: place, inline: place, behavior: 'instant' });
    for (const aim of aims()) {
      const hit = elementAt(aim.point);
      if (isWithin(hit, element)) return aim;
      cover ??= hit;
    }
  }
  if (!cover) throw new Disabled(name, 'hidden', 'it has no area inside the viewport');
  const cause = isWithin(element, cover) ? 'the pointer goes through it or past it, to' : 'on top of it is';
  throw new Disabled(name, 'covered', `${cause} ${describeElement(cover)}`);
}

export class ElementControl implements Control {
  protected readonly name: string;
  protected readonly face: HTMLElement;

  constructor(protected readonly element: HTMLElement) {
    this.name = describeElement(element);
    this.face = faceOf(element);
  }

  isVisible(): boolean {
    return isVisible(this.face);
  }

  isEnabled(): boolean {
    return !disablerOf(isField(this.element) ? this.element : this.face);
  }

  aim(_: UIWrapper, { at, purpose }: AimOptions = {}): Aim {
    const { element, name } = this;
    // A window is dragged by its title bar.
    const face = (purpose === 'drag' && !at && isFrame(element) ? partOf(element, 'header') : null) ?? this.face;
    checkUsable(face, name, { mayBeDisabled: purpose === 'drop' });
    return reach(face, name, () => {
      const [left, top] = originOf(viewOf(face));
      const box = face.getBoundingClientRect();
      const matrix = translationMatrix(left + box.x, top + box.y);
      const pointsOf = ({ x, y, width, height }: DOMRect) =>
        width * height > 0 ? pointsOver(width, height).map(([u, v]): Point => [x - box.x + u, y - box.y + v]) : [];
      const points = at ? [at] : [...face.getClientRects()].flatMap(pointsOf);
      return points.map((point) => ({ point: wholePixel(transformPoint(matrix, point)), matrix }));
    });
  }

  /** Focus that is already inside stays where it is, and so does the caret. */
  focus(wrapper: UIWrapper): void | Promise<void> {
    const { element, face } = this;
    checkUsable(face, this.name);
    if (hasFocus(element)) return;
    this.aim(wrapper);
    viewOf(element).focus();
    const focused = focusFirst([face, ...renderedTree(face).filter(isTabStop)]);
    if (focused) caretToEnd(focused);
    else if (!hasFocus(element)) throw new TypeError(`Keys cannot go to ${this.name}: nothing in it takes the focus.`);
  }
}
