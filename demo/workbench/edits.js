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
export function remove(circuit, components) {
  const all = new Set([...components, ...circuit.wiresOn(components)]);
  return new RemoveCommand([...all], { name: `Delete ${nameOf(components)}` });
}

/** Copies items, with the wires that run between them. */
export function duplicate(circuit, items) {
  const wires = circuit.wiresOn(items).filter(({ ends }) => ends.every(({ part }) => items.includes(part)));
  const copies = fromRecords(toRecords([...items, ...wires]));
  const copiedItems = copies.filter((copy) => copy instanceof Item);
  for (const item of copiedItems) item.position = [item.x + 4 * GRID, item.y - 4 * GRID];
  giveReferences(copiedItems, circuit.items);
  return new AddCommand(circuit, copies, { name: `Duplicate ${nameOf(items)}` });
}

export function rotate(parts) {
  const turns = parts.map((part) => new SetTraitCommand(part, 'rotation', (part.rotation + 90) % 360));
  return new CompositeCommand(`Rotate ${nameOf(parts)}`, turns);
}
