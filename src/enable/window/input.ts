import type { Component } from '../components/component.js';
import { EnableKeyEvent, EnableMouseEvent, type EnableEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix, MouseSuffix } from '../events/handlers.js';
import type { Interactor } from '../events/interactor.js';
import { EVERYWHERE } from '../geometry/extent.js';
import { inverse, nested, SAME_FRAME, type Frame } from '../geometry/frame.js';
import { NODE, STARTS_BY_KEY } from '../scene/keys.js';
import { visitOverlapping } from '../scene/picking.js';
import { DragTool } from '../tools/drag-tool.js';
import { PanTool, ZoomTool } from '../tools/view-tools.js';
import type { EnableWindow } from './enable-window.js';
import { offerFirst, offerToHandles, offerToNearCorners } from './handles.js';
import { KeyboardTool } from './keyboard-tool.js';
import { SelectionTool, wholeOf } from './selection-tool.js';

/** These are about where the pointer is, not about a gesture, so the mouse owner does not get them. */
const NEVER_CAPTURED = /^(mouseEnter|mouseLeave|mouseWheel|pinch|drag.*|droppedOn)$/;

/**
 * Decides who is offered a window's events: the mouse owner alone if there is one, else the selection's
 * handles (after any active tool), the scene, the window's tools, and last its built-in selecting, panning and zooming.
 */
export class Input {
  readonly selectionTool: SelectionTool;
  /** The cursor that `setPointer` asked for. */
  heldPointer: string | null = null;
  readonly #keyboard: KeyboardTool;
  readonly #zoom = new ZoomTool();
  readonly #middlePan = new PanTool(null, { dragButton: 'middle' });
  readonly #leftPan = new PanTool();
  #isSpaceDown = false;
  /** With how the frame that it wants its events in lies in the scene's. */
  #owner: { readonly interactor: Interactor; readonly frame: Frame } | null = null;
  #current: EnableEvent | null = null;

  constructor(private readonly window: EnableWindow) {
    this.selectionTool = new SelectionTool(window);
    this.#keyboard = new KeyboardTool(window);
  }

  get mouseOwner(): Interactor | null {
    return this.#owner?.interactor ?? null;
  }

  /** Whether a drag is under way that pans the window when it is held at an edge. */
  get pansAtEdge(): boolean {
    const owner = this.mouseOwner;
    return this.window.zoomable && owner instanceof DragTool && owner.autoPan && owner.eventState === 'dragging';
  }

  setMouseOwner(interactor: Interactor | null): void {
    const frame = this.#current ? nested(inverse(this.window.frame), this.#current.frame) : SAME_FRAME;
    this.#owner = interactor && { interactor, frame };
  }

  /** @param event In the scene's frame. */
  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    const outer = this.#current;
    this.#current = event;
    try {
      if (event instanceof EnableKeyEvent && event.key === ' ') this.#isSpaceDown = suffix !== 'keyReleased';
      const owner = NEVER_CAPTURED.test(suffix) ? null : this.#owner;
      if (owner) event.within(owner.frame, () => owner.interactor.dispatch(event, suffix));
      if (!owner || (event instanceof EnableKeyEvent && !event.handled)) this.#offer(event, suffix);
      if (event instanceof EnableMouseEvent && !/Leave|Wheel|pinch/.test(suffix)) this.#showPointer(event, suffix);
    } finally {
      this.#current = outer;
      if (suffix === 'mouseCancel') [this.#owner, this.#isSpaceDown] = [null, false];
    }
  }

  #offer<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    const { window } = this;
    const { zoomable } = window;
    const offer = (...receivers: (Interactor | null | false)[]) => {
      for (const receiver of receivers) if (receiver && !event.handled) receiver.dispatch(event, suffix);
    };
    const pointing = event instanceof EnableMouseEvent && /Down$|Move$/.test(suffix) ? event : null;
    if (event instanceof EnableKeyEvent) event.target ??= window.focusOwner;
    if (pointing && suffix !== 'mouseMove') window.focusOwner = focusableAt(window, pointing);

    if (zoomable && this.#isSpaceDown && event instanceof EnableMouseEvent) offer(this.#leftPan);
    if (!this.#owner) window.showHints(null);
    if (event instanceof EnableMouseEvent && (pointing ?? suffix === 'leftDclick') && !event.handled)
      offerToHandles(window, event, suffix as MouseSuffix);
    if (pointing && !event.handled) offerFirst(window, pointing, suffix as MouseSuffix);
    offer(window.component, ...window.tools);
    if (event instanceof EnableKeyEvent && event.key === 'Enter' && !event.handled) offer(...startedByKey(window));
    if (pointing && !event.handled) offerToNearCorners(window, pointing, suffix as MouseSuffix);
    // With nothing to select, a drag is free to pan. A finger still scrolls the page.
    const dragPans = zoomable && window.selectionMode === 'none' && pointing?.pointerType !== 'touch';
    offer(
      window.editorInput,
      this.selectionTool,
      this.#keyboard,
      zoomable && this.#zoom,
      zoomable && this.#middlePan,
      dragPans && this.#leftPan,
    );
    if (zoomable && event instanceof EnableKeyEvent && event.key === ' ') event.handled = true;
  }

  #showPointer(event: EnableMouseEvent, suffix: EventSuffix): void {
    const { window } = this;
    if (suffix !== 'mouseMove' && !event.pointer) return;
    let [pointer, tooltip] = ['', ''];
    let under = this.#owner ? null : (window.componentAt(...event.windowPosition) ?? window.component);
    for (; under; under = under.container) [pointer, tooltip] = [pointer || under.pointer, tooltip || under.tooltip];
    if (window.zoomable && this.#isSpaceDown && !this.#owner) event.pointer = 'grab';
    window.pointer = this.heldPointer ?? event.pointer ?? (this.#owner ? window.pointer : pointer);
    window.tooltip = tooltip;
  }
}

function focusableAt(window: EnableWindow, event: EnableMouseEvent): Component | null {
  let component = wholeOf(window.componentAt(...event.windowPosition));
  while (component && !component.acceptsFocus) component = component.container;
  return component;
}

function startedByKey({ component: root }: EnableWindow): Interactor[] {
  const tools: Interactor[] = [];
  const visit = ({ activeTool }: Component) => {
    if (activeTool && STARTS_BY_KEY in activeTool) tools.push(activeTool);
    return true;
  };
  if (root) visitOverlapping(root[NODE], EVERYWHERE, visit);
  return tools;
}
