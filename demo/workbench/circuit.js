import { Connector, ConnectTool, Container } from 'enable-elements';
import { isItem } from './item.js';
import { Junctions } from './junctions.js';
import { KINDS } from './kinds.js';
import { Note } from './note.js';
import { Part } from './part.js';
import { wireBetween } from './wire.js';

export const createItem = (kind) =>
  kind === 'note' ? new Note() : new Part({ kind, bounds: KINDS[kind].size, value: KINDS[kind].value ?? '' });

/** Gives each of `items` the first reference of its kind, such as R3, that none of `others` has. */
export function giveReferences(items, others) {
  const taken = new Set(others.map(({ name }) => name));
  for (const item of items) {
    let number = 1;
    while (taken.has(KINDS[item.kind].prefix + number)) number++;
    item.name = KINDS[item.kind].prefix + number;
    taken.add(item.name);
  }
}

/** The sheet, and the root of the canvas's scene. Its children are the whole document. */
export class Circuit extends Container {
  /** The wires at each terminal, until they change. */
  #wiring = null;

  constructor(settings) {
    super();
    this.settings = settings;
    this.stopFollowing = settings.observe('standard', () => this.invalidateDraw());
    const canConnect = (ends) => this.canConnect(...this.terminalsOf(ends));
    this.tools.push(new ConnectTool(this, { canConnect, create: wireBetween }));
    for (const path of ['', '.items.from', '.items.to', '.items.fromPort', '.items.toPort'])
      this.observe(`components${path}`, () => this.#rewired());
  }

  get items() {
    return this.components.filter(isItem);
  }

  get terminals() {
    return this.items.flatMap((item) => item.terminals);
  }

  get wires() {
    return this.components.filter((component) => component instanceof Connector);
  }

  /** The two that a wire joins. */
  terminalsOf({ from, fromPort, to, toPort }) {
    const find = (part, port) => part?.terminals.find(({ pin }) => pin.name === port);
    return [find(from, fromPort), find(to, toPort)];
  }

  wiresAt(terminal) {
    if (!this.#wiring) {
      this.#wiring = new Map(this.terminals.map((each) => [each, []]));
      for (const wire of this.wires) for (const end of this.terminalsOf(wire)) this.#wiring.get(end)?.push(wire);
    }
    return this.#wiring.get(terminal) ?? [];
  }

  canConnect(from, to) {
    return from !== to && !this.wiresAt(from).some((wire) => this.terminalsOf(wire).includes(to));
  }

  /** Loose terminals are marked, and so are junctions. */
  #rewired() {
    this.#wiring = null;
    for (const wire of this.wires) if (wire.overlays.length === 0) wire.overlays.push(new Junctions());
    this.invalidateDraw();
  }
}
