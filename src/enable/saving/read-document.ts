import { describeValue } from '../../traits/index.js';
import { messageOf } from '../messages/errors.js';
import {
  DEEPEST,
  FORMAT,
  HELPER_LISTS,
  isRecord,
  MOST_COMPONENTS,
  MOST_HELPERS,
  SceneError,
  VERSION,
} from './format.js';

/** A document of a version and a size that this release reads. What is inside it has not been checked. */
export interface CheckedDocument {
  readonly root: unknown;
  readonly images: unknown;
  readonly yAxis: unknown;
  /** How many components it has. */
  readonly count: number;
}

/** JSON starts with an ASCII character, so in UTF-16 one of its first two bytes is 0 or a byte-order mark's. */
function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SceneError(
      `The file is not text in ${encoding.toUpperCase()}. If an editor saved it, save it again as UTF-8.`,
      { cause },
    );
  }
}

/** The JSON of a source, or `null` for one that has been parsed already. */
export function textOf(source: unknown): string | null {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const text = bytes instanceof Uint8Array ? decode(bytes) : bytes;
  return typeof text === 'string' ? text.replace(/^\uFEFF/, '') : null;
}

export const invalidJson = (cause: unknown) =>
  new SceneError(`The scene is not valid JSON: ${messageOf(cause)}`, { cause });

export function readDocument(source: unknown): CheckedDocument {
  const text = textOf(source);
  try {
    return checkDocument(text === null ? source : JSON.parse(text));
  } catch (error) {
    throw error instanceof SyntaxError ? invalidJson(error) : error;
  }
}

/** Counts before anything is built, since building too many would run out of memory first. */
function checkCount(root: unknown): number {
  const counts = { components: 1, helpers: 0 };
  const lengthOf = (list: unknown) => (Array.isArray(list) ? list.length : 0);
  const visit = (saved: unknown, depth: number) => {
    // The reader says what is wrong with anything else.
    if (!isRecord(saved) || depth > DEEPEST) return;
    const { components, shows } = saved;
    counts.components += lengthOf(components) + Number(shows !== undefined);
    for (const list of HELPER_LISTS) counts.helpers += lengthOf(saved[list]);
    if (counts.components > MOST_COMPONENTS)
      throw new SceneError(`The scene shows more than ${MOST_COMPONENTS} components.`);
    if (counts.helpers > MOST_HELPERS)
      throw new SceneError(`The scene has more than ${MOST_HELPERS} tools and overlays.`);
    if (Array.isArray(components)) for (const child of components) visit(child, depth + 1);
    visit(shows, depth + 1);
  };
  visit(root, 1);
  return counts.components;
}

export function checkDocument(parsed: unknown): CheckedDocument {
  if (!isRecord(parsed) || parsed.format !== FORMAT)
    throw new SceneError(`This is not a scene: it has no "format": "${FORMAT}".`);
  const { version } = parsed;
  if (typeof version === 'number' && version > VERSION) {
    throw new SceneError(
      `The scene is in version ${version} of the format, and this program reads up to ${VERSION}. Open it in a newer one.`,
    );
  }
  // Each version only adds to the one before, which therefore needs no migration.
  if (!Number.isInteger(version) || (version as number) < 1)
    throw new SceneError(`The scene's version must be a whole number from 1, not ${describeValue(version)}.`);
  if (![undefined, 'up', 'down'].includes(parsed.yAxis as string))
    throw new SceneError(`The scene's yAxis must be "up" or "down", not ${describeValue(parsed.yAxis)}.`);
  return { root: parsed.root, images: parsed.images, yAxis: parsed.yAxis, count: checkCount(parsed.root) };
}
