import type { Point, Rect } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { EnableMouseEvent } from '../events/events.js';
import { extentOf, extentOfPoints, rectOf, type Extent } from '../geometry/extent.js';
import { IS_GROUP, NODE } from '../scene/keys.js';
import { visitOverlapping } from '../scene/picking.js';
import { DragTool } from '../tools/drag-tool.js';
import type { EnableWindow } from './enable-window.js';
import { extendsSelection } from './selection-model.js';

/** The outermost selectable components that lie wholly in an area of the scene. */
export function selectableWithin(window: EnableWindow, area: Extent): Component[] {
  const found: Component[] = [];
  const { component: root, selectionModel } = window;
  if (root) {
    visitOverlapping(root[NODE], area, (component, isInside) => {
      const isTaken = isInside && selectionModel.isSelectable(component);
      if (isTaken) found.push(component);
      return !isTaken && !(IS_GROUP in component);
    });
  }
  return found;
}

/** The outermost group that a component is in, else the component. */
export function wholeOf(component: Component | null): Component | null {
  const outer = component && wholeOf(component.container);
  return outer && IS_GROUP in outer ? outer : component;
}

/** Selects by click and by rubber band, with the presses that the scene's own tools leave. */
export class SelectionTool extends DragTool {
  /** The rubber band, in the scene's frame. */
  band: Rect | null = null;
  #before: readonly Component[] = [];
  #onClick: (() => void) | null = null;
  #isTapping = false;

  constructor(private readonly window: EnableWindow) {
    super(null, { dragThreshold: 4 });
  }

  /** A finger is left alone, so that it can scroll the page. If it does, no release comes. */
  override isDraggable(_x: number, _y: number, event: EnableMouseEvent): boolean {
    this.#isTapping = event.pointerType === 'touch';
    return this.window.selectionMode !== 'none' && !this.#isTapping;
  }

  override normalMouseCancel(): void {
    this.#isTapping = false;
  }

  override normalLeftUp(event: EnableMouseEvent): void {
    if (!this.#isTapping) return;
    this.#isTapping = false;
    this.click(event);
  }

  click(event: EnableMouseEvent): void {
    this.dragPress(event);
    this.dragClick();
  }

  /** A context menu is about what is under the pointer. The press is left unhandled, so that the menu opens. */
  override normalRightDown(event: EnableMouseEvent): void {
    const hit = this.#selectableAt(event);
    if (hit) this.window.selectionModel.press(hit, event);
  }

  override dragPress(event: EnableMouseEvent): void {
    const { selectionModel, selectionMode } = this.window;
    this.autoPan = selectionMode === 'extended';
    this.#before = selectionModel.list;
    const hit = this.#selectableAt(event);
    this.#onClick = hit && selectionModel.press(hit, event);
    if (!hit && !extendsSelection(event)) selectionModel.choose([]);
  }

  override dragClick(): void {
    this.#onClick?.();
    this.#forget();
  }

  override dragging({ x, y }: EnableMouseEvent, [dx, dy]: Point): void {
    if (this.window.selectionMode !== 'extended') return;
    this.band = rectOf(
      extentOfPoints([
        [x - dx, y - dy],
        [x, y],
      ]),
    );
    this.window.fire('needsPaint');
  }

  override dragEnd(event: EnableMouseEvent): void {
    const { band, window } = this;
    if (band)
      window.selectionModel.choose([
        ...(extendsSelection(event) ? this.#before : []),
        ...selectableWithin(window, extentOf(band)),
      ]);
    this.#forget();
  }

  override dragCancel(): void {
    this.window.selectionModel.choose(this.#before);
    this.#forget();
  }

  #selectableAt(event: EnableMouseEvent): Component | null {
    let hit = wholeOf(this.window.componentAt(...event.windowPosition));
    while (hit && !this.window.selectionModel.isSelectable(hit)) hit = hit.container;
    return hit;
  }

  #forget(): void {
    if (this.band) this.window.fire('needsPaint');
    this.band = this.#onClick = null;
    this.#before = [];
  }
}
