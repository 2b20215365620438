/** A trait's value as the text of a preference, and back. Python's spellings are read too. */

import type { Trait } from '../traits/index.js';

const WORDS = new Map<string, unknown>([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

const PYTHON_TOKEN = /"(?:[^"\\]|\\.)*"|u?'((?:[^'\\]|\\.)*)'|,\s*(?=[)\]])|[()]|\b(?:True|False|None)\b/g;
const PYTHON_AS_JSON = new Map(Object.entries({ '(': '[', ')': ']', True: 'true', False: 'false', None: 'null' }));
const ESCAPES_AS_JSON = new Map(Object.entries({ "\\'": "'", '"': '\\"', '\\x': '\\u00' }));

/** JSON, or the `repr` of Python's lists, tuples, dictionaries, strings and constants. `undefined` if it is neither. */
function parseLiteral(text: string): unknown {
  const json = text.replace(PYTHON_TOKEN, (token, content?: string) => {
    if (content !== undefined) return `"${content.replace(/\\.|"/g, (each) => ESCAPES_AS_JSON.get(each) ?? each)}"`;
    return token.startsWith(',') ? '' : (PYTHON_AS_JSON.get(token) ?? token);
  });
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function canBeText({ kind, key, item }: Trait): boolean {
  return !['event', 'function', 'instance'].includes(kind) && [key, item].every((each) => !each || canBeText(each));
}

function accept(trait: Trait, value: unknown): unknown {
  try {
    return value === undefined ? undefined : trait.coerce(value);
  } catch {
    return undefined;
  }
}

/** The value as `trait` would store it, or `undefined` if it accepts no reading of `text`. */
export function parseTrait(trait: Trait, text: string): unknown {
  const literal = parseLiteral(text);
  const number = text.trim() === '' ? undefined : Number(text);
  // Where a string and other values are both allowed, plain text could mean two things, and the literal wins.
  const isAmbiguous =
    ['any', 'enum'].includes(trait.kind) || (accept(trait, null) === null && /^(null$|None$|")/.test(text));
  const readings = [...(isAmbiguous ? [literal] : []), text, literal, number, WORDS.get(text.trim().toLowerCase())];
  // A list typed by hand: `a, b, c`.
  if (trait.item) readings.push(text.trim() ? text.split(',').map((each) => parseItem(trait, each.trim())) : []);
  return readings.map((reading) => accept(trait, reading)).find((value) => value !== undefined);
}

function parseItem({ item }: Trait, text: string): unknown {
  return item && !/^[[(]/.test(text) ? parseTrait(item, text) : undefined;
}

/** The text that `parseTrait` reads back as `value`. */
export function formatTrait(trait: Trait, value: unknown): string {
  if (typeof value === 'string' && parseTrait(trait, value) === value) return value;
  if (value !== null && (trait.kind === 'color' || trait.kind === 'font')) {
    // A colour's short form rounds its channels, so it is used only where that loses nothing.
    const text = (value as { toString(): string }).toString();
    if (JSON.stringify(parseTrait(trait, text)) === JSON.stringify(value)) return text;
  }
  return JSON.stringify(value);
}
