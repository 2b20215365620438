import { DropTool } from 'enable-elements';
import { Circuit } from './circuit.js';
import * as edits from './edits.js';
import { Item } from './item.js';
import { KINDS } from './kinds.js';
import { Part } from './part.js';
import { gap, stretches } from './routing.js';
import { addWireTool } from './wire-tool.js';

/** What a drag from the palette carries: a key of `KINDS`. */
export const KIND_TYPE = 'application/x-workbench-kind';

const LARGEST_FIT = 1.5;
/** What a new item keeps clear around itself, for its caption and its wires. */
const ROOM = 30;

/** A circuit in a canvas, and what a person can do to it. The canvas holds the one selection. */
export class Editor {
  constructor(canvas, settings) {
    this.canvas = canvas;
    this.circuit = canvas.component = new Circuit(settings);
    addWireTool(this.circuit);
    const onDrop = (position, data) => this.place(data.getData(KIND_TYPE), position);
    this.circuit.tools.push(new DropTool(this.circuit, { types: [KIND_TYPE], onDrop }));
  }

  /** The application window's stack, which the table and the form use too. */
  get stack() {
    return this.canvas.commandStack;
  }

  get selectedItems() {
    return this.canvas.selection.filter((component) => component instanceof Item);
  }

  get selectedParts() {
    return this.canvas.selection.filter((component) => component instanceof Part);
  }

  /** Shows another document, with no history. */
  load(components) {
    this.circuit.components = components;
    this.stack.clear();
    this.zoomToFit();
  }

  place(kind, position = this.#freeSpot(KINDS[kind].size)) {
    this.#add(edits.place(this.circuit, kind, position));
  }

  connect(from, to) {
    this.#add(edits.connect(this.circuit, from, to));
  }

  duplicate() {
    this.#add(edits.duplicate(this.circuit, this.selectedItems));
  }

  rotate() {
    this.stack.push(edits.rotate(this.selectedParts));
  }

  paste(copies) {
    this.#add(edits.paste(this.circuit, copies));
  }

  remove(verb) {
    this.stack.push(edits.remove(this.circuit, this.canvas.selection, verb));
  }

  zoomToFit() {
    const { canvas } = this;
    if (this.circuit.components.length === 0) Object.assign(canvas, { zoom: 1, viewPosition: [0, 0] });
    canvas.zoomToFit();
    if (canvas.zoom > LARGEST_FIT) canvas.zoomBy(LARGEST_FIT / canvas.zoom);
  }

  /** What is new is selected and has the focus, so that the arrow keys move it at once. */
  #add(command) {
    this.stack.push(command);
    this.canvas.selection = command.components;
    this.canvas.reveal(command.components[0]);
    this.canvas.focus();
  }

  /** A point near the middle of the view where a box of this size covers nothing. */
  #freeSpot([width, height]) {
    const view = this.canvas.getBoundingClientRect();
    const [x0, y0] = this.canvas.clientToScene(view.x + view.width / 2, view.y + view.height / 2);
    const { items, wires } = this.circuit;
    const taken = [
      ...items.map((item) => [item.outerPosition, [item.outerX2, item.outerY2]]),
      ...wires.flatMap((wire) => stretches(wire.points)),
    ];
    const isFree = (x, y) => taken.every((span) => gap(span, [x - width / 2, y - height / 2, width, height]) >= ROOM);
    // Along a spiral.
    for (let step = 0; ; step++) {
      const [x, y] = [x0 + 4 * step * Math.cos(step), y0 + 4 * step * Math.sin(step)];
      if (isFree(x, y)) return [x, y];
    }
  }
}
