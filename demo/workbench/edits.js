// Each function gives the command for one step of undo. Nothing changes until that is pushed.

import { AddCommand, CompositeCommand, RemoveCommand, SetTraitCommand } from 'enable-elements';
import { fromRecords, toRecords } from './circuit-file.js';
import { createItem, giveReferences } from './circuit.js';
import { Item } from './item.js';
import { GRID, snap } from './kinds.js';
import { Wire } from './wire.js';

const nameOf = (components) => (components.length === 1 ? components[0].name : `${components.length} Items`);

/** Adds a new item with its middle as near to a point as the grid allows. */
export function place(circuit, kind, [x, y]) {
  const item = createItem(kind);
  item.position = [snap(x - item.width / 2), snap(y - item.height / 2)];
  giveReferences([item], circuit.items);
  return new AddCommand(circuit, item);
}

export const connect = (circuit, from, to) => new AddCommand(circuit, new Wire(from, to), { name: 'Add Wire' });

/** A part takes its wires with it. */
export function remove(circuit, components, verb = 'Delete') {
  const all = new Set([...components, ...circuit.wiresOn(components)]);
  return new RemoveCommand([...all], { name: `${verb} ${nameOf(components)}` });
}

/** Adds copies. Those of items that are still on the sheet step aside, and take new references. */
export function paste(circuit, copies, verb = 'Paste') {
  const [items, present] = [copies.filter((copy) => copy instanceof Item), circuit.items];
  const [places, names] = [new Set(present.map(({ rect }) => String(rect))), new Set(present.map(({ name }) => name))];
  const name = `${verb} ${nameOf(items)}`;
  while (items.some(({ rect }) => places.has(String(rect)))) {
    for (const item of items) item.position = [item.x + 4 * GRID, item.y - 4 * GRID];
  }
  const [clashing, kept] = [true, false].map((clashes) => items.filter((item) => names.has(item.name) === clashes));
  giveReferences(clashing, [...present, ...kept]);
  return new AddCommand(circuit, copies, { name });
}

export const duplicate = (circuit, items) =>
  paste(circuit, fromRecords(toRecords(circuit.withWires(items))), 'Duplicate');

export function rotate(parts) {
  const turns = parts.map((part) => new SetTraitCommand(part, 'rotation', (part.rotation + 90) % 360));
  return new CompositeCommand(`Rotate ${nameOf(parts)}`, turns);
}
