import type { Point } from '../../kiva/index.js';
import { KeySpec } from '../../traits/index.js';
import type { Component } from '../component.js';
import type { EnableKeyEvent } from '../events.js';
import { EVERYWHERE } from '../geometry.js';
import { canvasLabels } from '../labels.js';
import { BaseTool } from '../tools/base-tool.js';
import { toolFor } from '../tools/edit-tool.js';
import { editOf, Gesture } from '../tools/gesture.js';
import { moveAll, movesOf } from '../tools/move-tool.js';
import { ResizeTool } from '../tools/resize-tool.js';
import type { EnableWindow } from './enable-window.js';
import { selectableWithin } from './selection-tool.js';

const ARROWS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);

const SELECT_ALL = [new KeySpec('a', 'control'), new KeySpec('a', 'meta')];

/** How far an arrow key pans, in CSS pixels. */
const PAN_STEP = 40;

/** Reaches, selects, moves and resizes components by keyboard. */
export class KeyboardTool extends BaseTool {
  /** Stands for the key that is down, so that its repeats make one step of undo. */
  #heldKey = {};
  /** After Escape, Tab leaves the window however many components there are. */
  #isLeaving = false;

  constructor(private readonly window: EnableWindow) {
    super();
  }

  override normalKeyPressed(event: EnableKeyEvent): void {
    if (!event.repeat) this.#heldKey = {};
    const wasLeaving = this.#isLeaving;
    if (event.key !== 'Shift') this.#isLeaving = event.key === 'Escape';
    event.handled = !(wasLeaving && event.key === 'Tab') && this.#act(event);
  }

  /** Whether the key did something. */
  #act(event: EnableKeyEvent): boolean {
    const { window } = this;
    const { focusOwner, selectionModel, selection } = window;
    if (window.selectionMode === 'extended' && SELECT_ALL.some((key) => key.match(event))) {
      selectionModel.choose(selectableWithin(window, EVERYWHERE));
      return true;
    }
    if (event.controlDown || event.metaDown) return false;
    const arrow = ARROWS.get(event.key);
    if (arrow) return event.altDown ? this.#resize(arrow, event) : this.#move(arrow, event) || this.#pan(arrow);
    if (event.altDown) return false;
    switch (event.key) {
      case 'Tab':
        return this.#step(event.shiftDown ? -1 : 1, true);
      case 'PageDown':
      case 'PageUp':
        return this.#step(event.key === 'PageDown' ? 1 : -1, false);
      case 'Home':
      case 'End':
        return this.#goTo(window.namedComponents.at(event.key === 'Home' ? 0 : -1), true);
      case 'Enter':
        if (focusOwner && selectionModel.isSelectable(focusOwner)) selectionModel.toggle(focusOwner);
        return focusOwner !== null;
      case 'Escape':
        window.focusOwner = null;
        selectionModel.choose([]);
        return window.selection !== selection;
      default:
        return false;
    }
  }

  /** Past either end the key is left to the browser, so that focus is never trapped. */
  #step(by: 1 | -1, selects: boolean): boolean {
    const { focusOwner, namedComponents } = this.window;
    const index = focusOwner ? namedComponents.indexOf(focusOwner) : -1;
    const next = namedComponents[index + by];
    if (!next && selects) this.window.focusOwner = null;
    return this.#goTo(next, selects);
  }

  #goTo(component: Component | undefined, selects: boolean): boolean {
    if (!component) return false;
    const { window } = this;
    window.focusOwner = component;
    if (selects) window.selectionModel.choose(window.selectionModel.isSelectable(component) ? [component] : []);
    if (window.zoomable) window.reveal(component);
    return true;
  }

  /** What the keys act on. Where nothing can be selected, that is what has the focus. */
  #subjects(): readonly Component[] {
    const { selection, selectionMode, focusOwner } = this.window;
    return selectionMode === 'none' && focusOwner ? [focusOwner] : selection;
  }

  #move(arrow: Point, event: EnableKeyEvent): boolean {
    const edits = movesOf(this.#subjects());
    const [first] = edits;
    if (!first) return false;
    moveAll(edits, stride(arrow, first.tool.gridIn(this.window), event));
    new Gesture(edits, canvasLabels.move).commit(this.window, this.#heldKey);
    return true;
  }

  #resize(arrow: Point, event: EnableKeyEvent): boolean {
    const hotspots =
      arrow[0] === 0 ? (['top', 'top-right', 'bottom'] as const) : (['right', 'top-right', 'left'] as const);
    const edits = this.#subjects().flatMap((component) => {
      const tool = toolFor(component, ResizeTool);
      const hotspot = [...hotspots, ...(tool?.hotspots ?? [])].find((each) => tool?.hotspots.includes(each));
      if (!tool || !hotspot) return [];
      const edit = editOf(component, tool);
      tool.pull(edit, hotspot, stride(arrow, tool.gridIn(this.window), event), false, this.window);
      return [edit];
    });
    new Gesture(edits, canvasLabels.resize).commit(this.window, this.#heldKey);
    return edits.length > 0;
  }

  #pan([dx, dy]: Point): boolean {
    const { zoomable, viewPosition, zoom } = this.window;
    if (zoomable)
      this.window.viewPosition = [viewPosition[0] + (dx * PAN_STEP) / zoom, viewPosition[1] + (dy * PAN_STEP) / zoom];
    return zoomable;
  }
}

/** One unit or one square of the grid, and ten with Shift. */
function stride([dx, dy]: Point, grid: number, { shiftDown }: EnableKeyEvent): Point {
  const length = (grid || 1) * (shiftDown ? 10 : 1);
  return [dx * length, dy * length];
}
