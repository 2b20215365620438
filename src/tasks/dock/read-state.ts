/** Checks a stored layout, and copies it, so that nothing of the caller's is kept. */

import { describeValue } from '../../traits/index.js';
import { DockLayoutError } from '../errors.js';
import { splitOf } from './changes.js';
import { AREAS, CORNERS, SIDES, type Corner, type DockNode, type DockState, type Float } from './state.js';

const DEEPEST = 32;
const MOST_PANES = 10_000;
const LARGEST = 1e6;

function refuse(where: string, wanted: string, value: unknown): never {
  throw new DockLayoutError(`In a layout, ${where} must be ${wanted}, not ${describeValue(value)}.`);
}

export function recordAt(where: string, value: unknown): Readonly<Record<string, unknown>> {
  const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isRecord ? (value as Record<string, unknown>) : refuse(where, 'an object', value);
}

export function listAt(where: string, value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) return refuse(where, 'a list', value);
  return value.length <= MOST_PANES ? value : refuse(where, `at most ${MOST_PANES} long`, value.length);
}

export const idAt = (where: string, value: unknown) =>
  typeof value === 'string' ? value : refuse(where, 'an id', value);

export function numberAt(where: string, value: unknown, above = -LARGEST): number {
  const isFit = typeof value === 'number' && value > above && value <= LARGEST;
  return isFit ? value : refuse(where, `a number above ${above}, up to ${LARGEST}`, value);
}

/** The object that some stored JSON stands for, if it is of the one version that there is. */
export function storedObject(given: unknown): Readonly<Record<string, unknown>> {
  let value = given;
  try {
    if (typeof given === 'string') value = JSON.parse(given.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new DockLayoutError(`The layout is not JSON. ${(cause as Error).message}`, { cause });
  }
  const stored = recordAt('the whole', value);
  const { version } = stored;
  if (typeof version === 'number' && version > 1)
    throw new DockLayoutError(`The layout is of version ${version}, which only a later release can read.`);
  return version === 1 ? stored : refuse('the version', '1', version);
}

function nodeAt(where: string, value: unknown, seen: Set<string>, depth: number): DockNode | undefined {
  if (depth > DEEPEST) throw new DockLayoutError(`The layout's splits are nested more than ${DEEPEST} deep.`);
  const { panes, active, split, items, share } = recordAt(where, value);
  const weight = share === undefined ? undefined : numberAt(`${where}.share`, share, 0);
  if (split === undefined) {
    const ids = listAt(`${where}.panes`, panes).map((pane) => {
      const id = idAt(`each of ${where}.panes`, pane);
      if (seen.has(id)) throw new DockLayoutError(`The layout has two places for the pane ${describeValue(id)}.`);
      if (seen.add(id).size > MOST_PANES) throw new DockLayoutError(`The layout has more than ${MOST_PANES} panes.`);
      return id;
    });
    const front = active === undefined ? {} : { active: idAt(`${where}.active`, active) };
    return ids.length > 0 ? { panes: ids, ...front, ...(weight && { share: weight }) } : undefined;
  }
  if (split !== 'horizontal' && split !== 'vertical')
    return refuse(`${where}.split`, '"horizontal" or "vertical"', split);
  const nodes = listAt(`${where}.items`, items).flatMap(
    (item, index) => nodeAt(`${where}.items[${index}]`, item, seen, depth + 1) ?? [],
  );
  return splitOf(split, nodes, weight);
}

function floatAt(where: string, value: unknown): Float {
  const { pane, x, y, width, height } = recordAt(where, value);
  return {
    pane: idAt(`${where}.pane`, pane),
    x: numberAt(`${where}.x`, x),
    y: numberAt(`${where}.y`, y),
    width: numberAt(`${where}.width`, width, 0),
    height: numberAt(`${where}.height`, height, 0),
  };
}

/** The entries of a record that are there, each read. */
function entriesAt<Key extends string, Value>(
  where: string,
  value: unknown,
  keys: readonly Key[],
  read: (where: string, value: unknown, key: Key) => Value | undefined,
): Partial<Record<Key, Value>> {
  const record = recordAt(where, value ?? {});
  const unknown = Object.keys(record).find((key) => !keys.includes(key as Key));
  if (unknown !== undefined) refuse(`each key of ${where}`, `one of ${keys.join(', ')}`, unknown);
  const entries = keys.map((key) => [
    key,
    (record[key] ?? null) === null ? undefined : read(`${where}.${key}`, record[key], key),
  ]);
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined)) as Partial<Record<Key, Value>>;
}

/** Reads a layout, as an object or as JSON, or throws a `DockLayoutError`. All but `version` and `areas` may be left out. */
export function readDockState(given: unknown): DockState {
  const { areas, sizes, corners, floating, closed, maximized } = storedObject(given);
  const seen = new Set<string>();
  const floats = listAt('floating', floating ?? []).map((each, index) => floatAt(`floating[${index}]`, each));
  return {
    version: 1,
    areas: entriesAt('areas', recordAt('areas', areas), AREAS, (where, node) => nodeAt(where, node, seen, 0)),
    sizes: entriesAt('sizes', sizes, SIDES, (where, size) => numberAt(where, size, 0)),
    corners: entriesAt(
      'corners',
      corners,
      Object.keys(CORNERS) as Corner[],
      (where, side, corner) =>
        CORNERS[corner].find((each) => each === side) ?? refuse(where, CORNERS[corner].join(' or '), side),
    ),
    floating: [...new Map(floats.map((float) => [float.pane, float])).values()],
    closed: [...new Set(listAt('closed', closed ?? []).map((pane) => idAt('each of closed', pane)))],
    maximized: (maximized ?? null) === null ? null : idAt('maximized', maximized),
  };
}
