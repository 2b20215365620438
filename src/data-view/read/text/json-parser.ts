/**
 * `JSON.parse` cannot pause, so a long text is cut at commas, and each part is made whole JSON of its own: brackets before
 * it open again what the last part left open, and brackets after it close what it leaves. Its members then join those
 * of the parts before. So the engine still checks every character.
 */

import { isNested, LargeObject } from './json-objects.js';

/** Put before a key that is an integer, such as a year, which an object would otherwise list first. It is no character. */
export const KEEP_PLACE = '\ufdd0';
/** About how many characters are parsed at once. */
export const PART = 65_536;
/** Nothing deeper is cut, so that the bits of one number say which brackets are open. */
const DEEPEST = 30;

/** The last item or key of what is cut, and the key of what goes on from the last part. No file can foresee them. */
const CUT = `cut ${Math.random().toString(36)}`;
const RESUMED = `${CUT} resumed`;

/** A string, a number, or something that JSON does not allow: Python's words, a comment, a comma too many. */
const TOKEN =
  /"\d+"\s*:|"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|-?Infinity|NaN|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*(?:[\]}]|$))/g;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
/** Valid JSON that `JSON.parse` would change: an integer too long for a number, or a key that it would move to the front. */
const FRAGILE = /(?<![\d.])\d{16}|"\d+"\s*:/;

function mend(token: string): string {
  if (token === 'NaN') return 'null';
  if (/^[,/]/.test(token)) return '';
  if (/^-?\d{16,}$/.test(token)) return `"${token}"`;
  if (/^"\d+"\s*:$/.test(token)) return `"${KEEP_PLACE}${token.slice(1)}`;
  return token.startsWith('"') ? token : token.replace('Infinity', '1e999');
}

export type Parsed = { value: unknown } | SyntaxError;

/** Parses JSON as people and programs write it. An integer too long for a number stays text. */
export function parse(text: string, isMended = FRAGILE.test(text)): Parsed {
  try {
    return { value: JSON.parse(isMended ? text.replace(TOKEN, mend) : text) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return isMended ? error : parse(text, true);
  }
}

type Container = unknown[] | LargeObject;

/** The index of the quote that ends the string at `open`, or the text's length. */
function stringEnd(text: string, open: number): number {
  let at = open + 1;
  for (let code; at < text.length && (code = text.charCodeAt(at)) !== 34;) at += code === 92 ? 2 : 1;
  return at;
}

/** The last comma between members, and the brackets that close what is open there. */
function findCut(text: string, open: readonly Container[]): { at: number; closing: string } | null {
  let depth = open.length;
  let lists = open.reduce((bits, each, at) => (Array.isArray(each) ? bits | (1 << at) : bits), 0);
  let [cut, cutDepth, cutLists] = [-1, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = stringEnd(text, at);
    else if (character === ',') {
      if (depth > 0 && depth <= DEEPEST) [cut, cutDepth, cutLists] = [at, depth, lists];
    } else if (character === '[' || character === '{') {
      if (depth < DEEPEST) lists = character === '[' ? lists | (1 << depth) : lists & ~(1 << depth);
      depth++;
    } else if (character === ']' || character === '}') depth--;
    else if (character === '/') {
      COMMENT.lastIndex = at;
      if (COMMENT.test(text)) at = COMMENT.lastIndex - 1;
    }
  }
  let closing = '';
  while (cutDepth-- > 0) closing += cutLists & (1 << cutDepth) ? `,"${CUT}"]` : `,"${CUT}":0}`;
  return cut < 0 ? null : { at: cut, closing };
}

const isCut = (value: unknown): value is object =>
  Array.isArray(value) ? value.at(-1) === CUT : isNested(value) && CUT in value;

const containerLike = (part: object): Container => (Array.isArray(part) ? [] : new LargeObject());

/** Parses one value from text that arrives in pieces. */
export class JsonParser {
  /** Once there is one, it takes no more text. */
  error: SyntaxError | null = null;
  #rest = '';
  /** `#rest` is searched again only when it has doubled, so that one huge string costs no more than its size. */
  #awaited = PART;
  #root: Container | null = null;
  /** What is open where `#rest` begins, outermost first. */
  #open: Container[] = [];
  /** Where that is in the whole text, from 0. */
  readonly #place = { position: 0, line: 0, column: 0 };

  push(piece: string): void {
    if (this.error) return;
    if (this.#rest.length + piece.length < this.#awaited) {
      this.#rest += piece;
      return;
    }
    // Joined, and not added, so that it is one flat string, which is faster to index.
    const text = [this.#rest, piece].join('');
    const cut = findCut(text, this.#open);
    if (cut) {
      this.#parse(text.slice(0, cut.at), cut.closing);
      this.#pass(text.slice(0, cut.at + 1));
    }
    this.#rest = text.slice((cut?.at ?? -1) + 1);
    this.#awaited = Math.max(PART, 2 * this.#rest.length);
  }

  /** @param trim Takes off what may follow the value. */
  end(trim = (text: string) => text): Parsed {
    return this.error ?? this.#parse(trim(this.#rest), '');
  }

  #parse(text: string, closing: string): Parsed {
    const open = this.#open;
    const opening = open
      .map((each, at) => (Array.isArray(each) ? '[' : open[at + 1] ? `{"${RESUMED}":` : '{'))
      .join('');
    const result = parse(opening + text + closing);
    if (result instanceof SyntaxError) return (this.error = this.#located(result, opening.length));
    if (!this.#root && closing === '') return result;
    this.#open = [];
    this.#root ??= containerLike(result.value as object);
    return { value: this.#join(result.value as object, this.#root, open.slice(1)) };
  }

  /** @param resumed What was open inside `whole`, outermost first. */
  #join(part: object, whole: Container, [inner, ...deeper]: readonly Container[]): Container {
    const isOpen = isCut(part);
    if (isOpen) this.#open.push(whole);
    const keys = Array.isArray(part) ? [] : Object.keys(part);
    const values: unknown[] = Array.isArray(part) ? part : Object.values(part);
    for (let at = 0; at < values.length - Number(isOpen); at++) {
      const value = values[at];
      if (inner && (Array.isArray(whole) ? at === 0 : keys[at] === RESUMED)) {
        this.#join(value as object, inner, deeper);
        continue;
      }
      const member = isOpen && isCut(value) ? this.#join(value, containerLike(value), []) : value;
      if (Array.isArray(whole)) whole.push(member);
      else whole.set(keys[at] ?? '', member);
    }
    return whole;
  }

  #pass(text: string): void {
    const place = this.#place;
    place.position += text.length;
    place.column += text.length;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      place.line++;
      place.column = text.length - at - 1;
    }
  }

  /** An engine's error, with any place that it names counted from the start of the whole text. */
  #located(error: SyntaxError, opening: number): SyntaxError {
    const { position, line, column } = this.#place;
    const message = error.message
      .replace(/(?<=at position )\d+/, (at) => String(position + Number(at) - opening))
      .replace(/line (\d+) column (\d+)/, (_, down: string, across: string) => {
        const shift = down === '1' ? column - opening : 0;
        return `line ${line + Number(down)} column ${Number(across) + shift}`;
      });
    return message === error.message ? error : new SyntaxError(message);
  }
}
