import { AbstractOverlay, anyTrait, DragTool } from 'enable-elements';
import { connect } from './edits.js';
import { LINE_WIDTH, snap } from './kinds.js';
import { distance, route } from './routing.js';
import { WIRE_COLOR } from './wire.js';

/** How near a terminal the pointer must be, in CSS pixels. */
const REACH = { mouse: 8, pen: 10, touch: 16 };

/** Draws the wire that is being dragged out, and a halo on the terminal under the pointer. */
class WirePreview extends AbstractOverlay.with({ points: anyTrait(null), terminal: anyTrait(null) }) {
  overlay(_circuit, gc) {
    gc.setStrokeColor(WIRE_COLOR);
    gc.setFillColor(`${WIRE_COLOR}50`);
    gc.setLineWidth(LINE_WIDTH);
    if (this.terminal?.part.container) gc.drawMarkerAtPoints([this.terminal.position], 6, 'circle');
    gc.setLineDash([5, 4]);
    gc.lines(this.points ?? []);
    gc.strokePath();
  }
}

/** Joins two terminals by a drag from one to the other. `DragTool` brings the capture and Escape. */
class WireTool extends DragTool {
  preview = new WirePreview();
  #from = null;

  normalMouseMove(event) {
    this.preview.terminal = this.#terminalAt(event);
    if (this.preview.terminal) event.pointer = 'crosshair';
  }

  normalMouseLeave() {
    this.preview.terminal = null;
  }

  /** The halo would otherwise be in an export that is started from the keyboard. */
  normalKeyPressed() {
    this.preview.terminal = null;
  }

  isDraggable(_x, _y, event) {
    return this.#terminalAt(event) !== null;
  }

  dragPress(event) {
    this.#from = this.#terminalAt(event);
  }

  dragging(event) {
    const [from, to] = [this.#from, this.#targetAt(event)];
    const end = to?.position ?? [snap(event.x), snap(event.y)];
    this.preview.terminal = to;
    this.preview.points = route(from.position, end, this.component.boxes).points;
  }

  dragEnd(event) {
    const to = this.#targetAt(event);
    this.dragCancel();
    if (to) event.window.commandStack.push(connect(this.component, this.#from, to));
  }

  dragCancel() {
    this.preview.points = this.preview.terminal = null;
  }

  #targetAt(event) {
    const terminal = this.#terminalAt(event);
    return terminal && this.component.canConnect(this.#from, terminal) ? terminal : null;
  }

  #terminalAt({ x, y, scale, pointerType }) {
    // Zoomed far out, the terminals must still leave some of a part to move it by.
    const reach = Math.min(REACH[pointerType] / scale, 16);
    const away = ({ position }) => distance(position, [x, y]);
    return this.component.terminals.filter((each) => away(each) <= reach).sort((a, b) => away(a) - away(b))[0] ?? null;
  }
}

export function addWireTool(circuit) {
  const tool = new WireTool(circuit);
  // The active tool is offered a press before the parts are.
  circuit.activeTool = tool;
  circuit.overlays.push(tool.preview);
}
