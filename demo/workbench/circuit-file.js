// Circuits as JSON. docs/workbench.md describes the format.

import { createItem } from './circuit.js';
import { isItem } from './item.js';
import { KINDS } from './kinds.js';
import { endsOf, wireBetween } from './wire.js';

export const FORMAT = 'enable-workbench';
const VERSION = 2;
const MOST = { bytes: 10_000_000, items: 2000, wires: 4000, coordinate: 1e9 };

export class CircuitFileError extends Error {
  name = 'CircuitFileError';
}

function check(condition, message) {
  if (!condition) throw new CircuitFileError(message);
}

const membersFor = (kind) =>
  kind === 'note'
    ? ['name', 'text', 'rect']
    : ['name', 'value', 'rotation', ...(kind === 'switch' ? ['closed'] : []), 'rect'];

/** A file has an item's box as it lies on the sheet, and an item has it before it is turned. This goes either way. */
function turned({ rect: [x, y, width, height], rotateAngle }) {
  const shift = (width - height) / 2;
  return rotateAngle % 180 === 0 ? [x, y, width, height] : [x + shift, y - shift, height, width];
}

function toRecords(components) {
  const items = components.filter(isItem);
  const read = (item, name) => (name === 'rect' ? turned(item) : item[name === 'rotation' ? 'rotateAngle' : name]);
  const end = (part, pin) => ({ item: items.indexOf(part), pin });
  return {
    items: items.map((item) =>
      Object.fromEntries(['kind', ...membersFor(item.kind)].map((name) => [name, read(item, name)])),
    ),
    wires: components
      .filter((component) => !isItem(component))
      .map(({ from, fromPort, to, toPort, bends, text }) => [
        end(from, fromPort),
        end(to, toPort),
        ...(bends.length > 0 || text ? [{ bends, text }] : []),
      ]),
  };
}

function readItem(record) {
  const { kind, ...traits } = record ?? {};
  check(typeof kind === 'string' && Object.hasOwn(KINDS, kind), `There is no kind ${JSON.stringify(kind)}.`);
  const names = membersFor(kind);
  for (const name of Object.keys(traits)) check(names.includes(name), `The kind "${kind}" has no "${name}".`);
  for (const name of ['name', 'rect']) check(name in traits, `It has no "${name}".`);
  const item = createItem(kind);
  // Each trait checks its own value.
  for (const name of names) if (name in traits) item[name === 'rotation' ? 'rotateAngle' : name] = traits[name];
  check(item.width > 0 && item.height > 0, 'Its width and height must be more than 0.');
  check(Math.max(...item.rect.map(Math.abs)) <= MOST.coordinate, `Its "rect" goes past ${MOST.coordinate}.`);
  return Object.assign(item, { rect: turned(item) });
}

function readWire(ends, items) {
  check(Array.isArray(ends) && (ends.length === 2 || ends.length === 3), 'A wire is a list of two ends.');
  const [from, to] = ends.slice(0, 2).map((end) => {
    const item = Number.isInteger(end?.item) && items[end.item];
    check(item, `There is no item ${JSON.stringify(end?.item)}.`);
    const terminal = item.terminals.find(({ pin }) => pin.name === end.pin);
    check(terminal, `${item.name} has no pin ${JSON.stringify(end.pin)}.`);
    return terminal;
  });
  check(from !== to, `Both of its ends are on ${from.name}.`);
  const wire = wireBetween(endsOf(from, to));
  return ends.length === 2 ? wire : Object.assign(wire, { bends: ends[2]?.bends, text: ends[2]?.text });
}

function readList(records, list, read) {
  check(Array.isArray(records[list]), `It has no list of "${list}".`);
  check(records[list].length <= MOST[list], `It has more than ${MOST[list]} ${list}.`);
  return records[list].map((record, index) => {
    try {
      return read(record);
    } catch (cause) {
      throw new CircuitFileError(`At ${list}[${index}]: ${cause.message}`, { cause });
    }
  });
}

function fromRecords(records) {
  const items = readList(records, 'items', readItem);
  return [...items, ...readList(records, 'wires', (ends) => readWire(ends, items))];
}

export const writeCircuit = (components) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...toRecords(components) }, null, 2)}\n`;

function parse(bytes) {
  // JSON starts with an ASCII character, so in UTF-16 one of its first two bytes is 0 or a byte-order mark's.
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (cause) {
    const reason = cause instanceof SyntaxError ? `JSON: ${cause.message}` : 'Unicode text. Save it again as UTF-8.';
    throw new CircuitFileError(`It is not ${reason}`, { cause });
  }
}

/** New components from a `Blob`. It touches no circuit, so a file that is refused costs nothing. */
export async function readCircuit(file) {
  check(file.size <= MOST.bytes, `It is larger than ${MOST.bytes / 1e6} MB.`);
  const records = parse(new Uint8Array(await file.arrayBuffer()));
  check(records?.format === FORMAT, `It is not a circuit: it has no "format": "${FORMAT}".`);
  const { version } = records;
  check(Number.isInteger(version) && version >= 1, `${JSON.stringify(version)} is not a version.`);
  check(version <= VERSION, `It is in version ${version} of the format, and this workbench reads up to ${VERSION}.`);
  return fromRecords(records);
}
