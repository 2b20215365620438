import {
  AddCommand,
  canvasActions,
  CompositeCommand,
  Connector,
  DropTool,
  Editor,
  error,
  eventTrait,
  RotateCommand,
} from 'enable-elements';
import { FORMAT, readCircuit } from './circuit-file.js';
import { Circuit, createItem, giveReferences } from './circuit.js';
import { saveCircuit } from './files.js';
import { isItem } from './item.js';
import { KINDS, snap } from './kinds.js';
import { Part } from './part.js';
import { follow } from './settings.js';
import { endsOf, wireBetween } from './wire.js';

/** What a drag from the palette carries: a key of `KINDS`. */
export const KIND_TYPE = 'application/x-workbench-kind';

const LARGEST_FIT = 1.5;
/** What a new item keeps clear around itself, for its caption and its wires. */
const ROOM = 50;

/**
 * A circuit in a tab, and what a person can do to it that `editable` does not bring. `changed` is fired when the circuit,
 * its selection or its zoom has, and `done` with news for the status bar.
 */
export class CircuitEditor extends Editor.with({ changed: eventTrait(), done: eventTrait() }) {
  /** @param target The dialog that chose its file, which can write to it again. */
  constructor(settings, { name, components = [], target = null }) {
    super({ name });
    const { commandStack } = this;
    const canvas = document.createElement('enable-canvas');
    this.canvas = Object.assign(canvas, { ariaLabel: 'Sheet', editable: true, zoomable: true, commandStack });
    this.circuit = canvas.component = Object.assign(new Circuit(settings), { components });
    this.actions = canvasActions(canvas);
    this.target = target;
    this.stops = [
      follow(settings, () => Object.assign(canvas, { showGrid: settings.showGrid, gridSize: settings.gridSize })),
    ];
    commandStack.observe('updated', () => this.fire('changed'));
    for (const type of ['selection-change', 'view-change']) canvas.addEventListener(type, () => this.fire('changed'));
    const onDrop = (position, data) => this.place(data.getData(KIND_TYPE), position);
    this.circuit.tools.push(new DropTool(this.circuit, { types: [KIND_TYPE], onDrop }));
    canvas.addEventListener('adding', (event) => this.#admit(event));
    canvas.addEventListener('text-paste', ({ detail }) => this.#pasteFile(detail.text));
  }

  createContents() {
    return this.canvas;
  }

  destroy() {
    for (const stop of [...this.stops, this.circuit.stopFollowing]) stop();
    super.destroy();
  }

  /** An editor that has this is offered to be saved as it closes. */
  save() {
    return saveCircuit(this, this.target);
  }

  saveAs() {
    return saveCircuit(this, null);
  }

  get selectedItems() {
    return this.canvas.selection.filter(isItem);
  }

  get selectedParts() {
    return this.canvas.selection.filter((component) => component instanceof Part);
  }

  /** Adds a new item with its middle as near to a point as the grid allows. */
  place(kind, [x, y] = this.#freeSpot(KINDS[kind].size)) {
    const item = createItem(kind);
    item.position = [snap(x - item.width / 2), snap(y - item.height / 2)];
    giveReferences([item], this.circuit.items);
    this.#add(item);
  }

  connect(from, to) {
    this.#add(wireBetween(endsOf(from, to)));
  }

  rotate() {
    const turns = this.selectedParts.map(
      (part) => new RotateCommand(part, { newAngle: (part.rotateAngle + 90) % 360 }),
    );
    this.commandStack.push(turns.length === 1 ? turns[0] : new CompositeCommand(`Rotate ${turns.length} Parts`, turns));
  }

  zoomToFit() {
    const { canvas } = this;
    if (this.circuit.components.length === 0) Object.assign(canvas, { zoom: 1, viewPosition: [0, 0] });
    canvas.zoomToFit();
    if (canvas.zoom > LARGEST_FIT) canvas.zoomBy(LARGEST_FIT / canvas.zoom);
  }

  /** What is new is selected and has the focus, so that the arrow keys move it at once. */
  #add(component) {
    this.commandStack.push(new AddCommand(this.circuit, component));
    this.canvas.selection = [component];
    this.canvas.reveal(component);
    this.canvas.focus();
  }

  /** A circuit has no groups and no other shapes. A copy whose reference is taken gets a new one. */
  #admit(event) {
    const { components } = event.detail;
    const isWire = (each) => each instanceof Connector && each.from instanceof Part && each.to instanceof Part;
    if (!components.every((each) => isItem(each) || isWire(each))) event.preventDefault();
    const [items, present] = [components.filter(isItem), this.circuit.items];
    const names = new Set(present.map(({ name }) => name));
    const [clashing, kept] = [true, false].map((clashes) => items.filter(({ name }) => names.has(name) === clashes));
    giveReferences(clashing, [...present, ...kept]);
  }

  /** The text of a circuit file can be pasted too. */
  async #pasteFile(text) {
    try {
      if (!text.includes(`"${FORMAT}"`)) throw new Error('It holds no parts. Select some, and copy them first.');
      this.canvas.editor.insert(await readCircuit(new Blob([text])));
    } catch ({ message }) {
      await error('What is on the clipboard could not be pasted.', { informative: message });
    }
  }

  /** A point near the middle of the view where a box of this size covers nothing. */
  #freeSpot([width, height]) {
    const view = this.canvas.getBoundingClientRect();
    const [x0, y0] = this.canvas.clientToScene(view.x + view.width / 2, view.y + view.height / 2);
    const isClear = (x, y) => (item) =>
      Math.abs(item.x + item.width / 2 - x) >= (item.width + width) / 2 + ROOM ||
      Math.abs(item.y + item.height / 2 - y) >= (item.height + height) / 2 + ROOM;
    // Along a spiral.
    for (let step = 0; ; step++) {
      const [x, y] = [x0 + 4 * step * Math.cos(step), y0 + 4 * step * Math.sin(step)];
      if (this.circuit.items.every(isClear(x, y))) return [x, y];
    }
  }
}
