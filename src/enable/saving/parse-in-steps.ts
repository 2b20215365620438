/** `JSON.parse` cannot pause. So a long text is cut at commas, and the engine parses, and checks, a part at a time. */

import type { Work } from '../../traits/index.js';

/** About how many characters are parsed at once. */
const PART = 2 ** 16;
const DEEPEST = 64;

interface Scan {
  /** The last comma between members, or the closing bracket. It is -1 where one member takes up the whole part. */
  readonly cut: number;
  /** The bracket that then opens that member's value. */
  readonly inner: number;
}

/** The index of the quote that ends the string at `open`. */
function stringEnd(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

function scan(text: string, from: number): Scan {
  let [cut, inner, depth] = [-1, -1, 0];
  for (let at = from; at < text.length && (at < from + PART || (cut < 0 && depth === 0)); at++) {
    const character = text[at];
    if (character === '"') at = stringEnd(text, at);
    else if (character === ',' && depth === 0) cut = at;
    else if (character === '[' || character === '{') inner = depth++ === 0 ? at : inner;
    else if ((character === ']' || character === '}') && depth-- === 0) return { cut: at, inner };
  }
  return { cut, inner };
}

class Parser {
  /** The first character that has not been parsed. */
  at = 0;

  constructor(
    private readonly text: string,
    private readonly onProgress: (fraction: number) => void,
  ) {}

  /** The list or the object whose bracket is next. */
  *container(depth: number): Work<object> {
    const { text } = this;
    const [open, close] = text[this.at++] === '[' ? (['[', ']'] as const) : (['{', '}'] as const);
    const whole = open === '[' ? [] : {};
    for (let isFirst = true; ; isFirst = false) {
      const { cut, inner } = scan(text, this.at);
      if (cut < 0 && (inner < 0 || depth > DEEPEST)) throw new SyntaxError();
      // A 0 holds the place of a value that is too long for one part.
      const part = JSON.parse(
        open + (cut < 0 ? `${text.slice(this.at, inner)} 0` : text.slice(this.at, cut)) + close,
      ) as object;
      const keys = Object.keys(part);
      this.at = cut < 0 ? inner : cut;
      if (cut < 0) Object.defineProperty(part, keys[0] ?? '', { value: yield* this.container(depth + 1) });
      if (Array.isArray(whole)) whole.push(...(part as never[]));
      else Object.defineProperties(whole, Object.getOwnPropertyDescriptors(part));
      const next = this.next();
      this.at++;
      if (next === close && (isFirst || keys.length > 0)) return whole;
      if (next !== ',' || keys.length === 0) throw new SyntaxError();
      this.onProgress(this.at / text.length);
      yield;
    }
  }

  /** Passes over white space, and gives the character after it. */
  next(): string {
    while (/[ \t\r\n]/.test(this.text.charAt(this.at))) this.at++;
    return this.text.charAt(this.at);
  }
}

/** Gives what `JSON.parse` gives, and throws what it throws. */
export function* parseInSteps(text: string, onProgress: (fraction: number) => void): Work<unknown> {
  const parser = new Parser(text, onProgress);
  try {
    const value = text.length > PART && parser.next() === '{' && (yield* parser.container(0));
    if (value && parser.next() === '') return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  // The engine says best what is wrong, and where.
  return JSON.parse(text) as unknown;
}
