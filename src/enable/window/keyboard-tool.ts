import type { Point } from '../../kiva/index.js';
import { KeySpec } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import type { Component } from '../components/component.js';
import type { EnableKeyEvent } from '../events/events.js';
import { EVERYWHERE } from '../geometry/extent.js';
import { ARROWS } from '../tools/arrow-keys.js';
import { toolFor, type EditKind } from '../tools/edit-tool.js';
import type { EnableWindow } from './enable-window.js';
import { selectableWithin } from './selection-tool.js';

/** Degrees, counter-clockwise. The braces are the same keys with Shift, on most layouts. */
const TURNS = new Map([
  ['[', 1],
  [']', -1],
  ['{', 10],
  ['}', -10],
]);

const SELECT_ALL = [new KeySpec('a', 'control'), new KeySpec('a', 'meta')];

/** How far an arrow key pans, in CSS pixels. */
const PAN_STEP = 40;

/** Reaches, selects, moves, resizes and turns components by keyboard. */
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
    const turn = TURNS.get(event.key);
    // Many layouts need AltGr for a bracket, which Windows sends as Control with Alt.
    if (turn && !event.metaDown && (!event.controlDown || event.altDown))
      return this.#nudge('rotate', [turn, 0], event);
    if (event.controlDown || event.metaDown) return false;
    const arrow = ARROWS.get(event.key);
    if (arrow)
      return event.altDown
        ? this.#nudge('resize', arrow, event)
        : this.#nudge('move', arrow, event) || this.#pan(arrow);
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
    else window.revealInViewports(component);
    return true;
  }

  /** Acts on the selection or, where nothing can be selected, on what has the focus. Shift makes it ten steps. */
  #nudge(kind: EditKind, [dx, dy]: Point, { shiftDown }: EnableKeyEvent): boolean {
    const { window } = this;
    const subjects = window.selectionMode === 'none' && window.focusOwner ? [window.focusOwner] : window.selection;
    const steps: Point = shiftDown ? [dx * 10, dy * 10] : [dx, dy];
    for (const component of subjects) {
      const tool = toolFor(component, kind);
      if (tool) return tool.nudgeByKey(subjects, { steps, window, heldKey: this.#heldKey });
    }
    return false;
  }

  #pan([dx, up]: Point): boolean {
    const { zoomable, viewPosition, zoom, isYDown } = this.window;
    const dy = isYDown ? -up : up;
    if (zoomable)
      this.window.viewPosition = [viewPosition[0] + (dx * PAN_STEP) / zoom, viewPosition[1] + (dy * PAN_STEP) / zoom];
    return zoomable;
  }
}
