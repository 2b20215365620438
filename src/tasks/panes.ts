import { anyTrait, booleanTrait, enumTrait, HasTraits, stringTrait } from '../traits/index.js';
import type { Task } from './task.js';

/** What a pane or an editor shows: a node or a text, several of them, or nothing if it has filled its parent itself. */
export type PaneContents = Node | string | readonly (Node | string)[] | null | undefined;

/** What a window does for a pane or an editor. */
export interface PaneView {
  focus(): void;
}

/** What panes and editors have in common: they fill an element that a window hands them. */
export abstract class Part extends HasTraits.with({
  /** The text of its tab. */
  name: stringTrait(),
  /** The element that it fills, from `create` until `destroy`. */
  control: anyTrait<HTMLElement | null>(null),
  /** Whether the focus is inside it. */
  hasFocus: booleanTrait(),
}) {
  /** @internal */
  view: PaneView | null = null;

  /** Fills `parent`. Its window calls this, once. */
  create(parent: HTMLElement): void {
    this.control = parent;
    parent.append(...[this.createContents(parent) ?? []].flat());
  }

  /** Override it to let go of what the contents observe. Its window calls this, once. */
  destroy(): void {
    this.control = null;
    this.hasFocus = false;
  }

  /** Brings it to the front, and gives it the focus. */
  setFocus(): void {
    this.view?.focus();
  }

  /** Override it to make what is shown. */
  protected createContents(parent: HTMLElement): PaneContents;
  protected createContents(): PaneContents {
    return null;
  }
}

/** The centre of a task. */
export class TaskPane extends Part.with({
  /** Unique in its task. */
  id: stringTrait(),
  task: anyTrait<Task | null>(null),
}) {}

/**
 * A pane at a side of a task. Closing it only hides it.
 *
 * @example
 * class Outline extends DockPane.with({ id: stringTrait('outline'), name: stringTrait('Outline') }) {
 *   createContents() {
 *     return document.createElement('data-view');
 *   }
 * }
 */
export class DockPane extends TaskPane.with({
  /** The side that it is at, or floats away from. Setting it moves the pane. */
  dockArea: enumTrait(['left', 'right', 'top', 'bottom']),
  /** A layout shows the panes that it names, and hides the rest. */
  visible: booleanTrait(),
  floating: booleanTrait(),
  /** Whether a person can close it. One that is not has no item in a `DockPaneToggleGroup` either. */
  closable: booleanTrait(true),
  movable: booleanTrait(true),
  floatable: booleanTrait(true),
}) {
  /** Its width and height now, in pixels. */
  get size(): readonly [number, number] {
    return [this.control?.offsetWidth ?? 0, this.control?.offsetHeight ?? 0];
  }

  /** Opens it, and brings it to the front. */
  show(): void {
    this.visible = true;
    this.setFocus();
  }

  hide(): void {
    this.visible = false;
  }
}
