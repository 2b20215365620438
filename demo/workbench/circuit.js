import { Container } from 'enable-elements';
import { Item } from './item.js';
import { KINDS } from './kinds.js';
import { Note } from './note.js';
import { Part } from './part.js';
import { Wire } from './wire.js';

export const createItem = (kind) => (kind === 'note' ? new Note() : new Part(kind));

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
  /** Where parts have come, gone or changed since the last layout, and where wires have been added. */
  #disturbed = [];
  #wiring = { components: null, byTerminal: null };

  constructor(settings) {
    super();
    this.settings = settings;
    settings.observe('standard', () => this.invalidateDraw());
    let before = new Set();
    this.observe('components', () => {
      const now = new Set(this.components);
      this.#disturb([...now.symmetricDifference(before)].map(({ rect }) => rect));
      before = now;
    });
    for (const name of ['rect', 'rotation', 'name']) {
      this.observe(`components.items.${name}`, ({ object, old }) => {
        if (object instanceof Part) this.#disturb([object.rect, name === 'rect' ? old : object.rect]);
      });
    }
  }

  get items() {
    return this.components.filter((component) => component instanceof Item);
  }

  get terminals() {
    return this.items.flatMap((item) => item.terminals);
  }

  get wires() {
    return this.components.filter((component) => component instanceof Wire);
  }

  /** The boxes that wires keep out of. */
  get boxes() {
    return this.items.filter((item) => item instanceof Part).map((part) => part.rect);
  }

  /** Runs once before the next paint, however many parts have moved. */
  performLayout() {
    const [boxes, disturbed] = [this.boxes, this.#disturbed.splice(0)];
    for (const wire of this.wires) if (disturbed.some((box) => wire.dependsOn(box))) wire.follow(boxes);
  }

  wiresAt(terminal) {
    const { components } = this;
    // `components` is another array after each change, which makes it the key of this cache.
    if (this.#wiring.components !== components) {
      const byTerminal = new Map(this.terminals.map((each) => [each, []]));
      for (const wire of this.wires) {
        for (const end of wire.ends) byTerminal.get(end)?.push(wire);
      }
      this.#wiring = { components, byTerminal };
    }
    return this.#wiring.byTerminal.get(terminal) ?? [];
  }

  /** The wires that end on any of `components`. */
  wiresOn(components) {
    const terminals = components.flatMap((component) => component.terminals ?? []);
    return [...new Set(terminals.flatMap((terminal) => this.wiresAt(terminal)))];
  }

  /** `items`, and the wires that run between them. */
  withWires(items) {
    return [...items, ...this.wiresOn(items).filter(({ ends }) => ends.every(({ part }) => items.includes(part)))];
  }

  canConnect(from, to) {
    return from !== to && !this.wiresAt(from).some(({ ends }) => ends.includes(to));
  }

  #disturb(boxes) {
    this.#disturbed.push(...boxes);
    this.invalidateLayout();
  }
}
