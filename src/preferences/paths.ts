import { describeValue } from '../traits/index.js';
import { PreferencesError } from './errors.js';

/** Deeper trees would overflow the stack of the methods that walk them. */
const DEEPEST = 100;

/** The names along a dotted path to a node. `''` is the node itself. */
export function splitPath(path: string): string[] {
  if (typeof path !== 'string') throw new PreferencesError(`A path must be a string, not ${describeValue(path)}.`);
  const names = path === '' ? [] : path.split('.');
  if (names.includes('')) throw new PreferencesError(`The path ${describeValue(path)} has an empty part.`);
  if (names.length > DEEPEST) {
    throw new PreferencesError(`The path ${describeValue(path)} has more than ${DEEPEST} parts.`);
  }
  return names;
}

/** A path to a preference, as the names of its nodes and its key. */
export function splitKey(path: string): [nodes: string[], key: string] {
  const names = splitPath(path);
  const key = names.pop();
  if (key === undefined) throw new PreferencesError('The path of a preference cannot be empty.');
  return [names, key];
}

export function joinPath(node: string, name: string): string {
  return node ? `${node}.${name}` : name;
}
