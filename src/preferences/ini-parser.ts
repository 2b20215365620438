/**
 * The INI dialect of Python's ConfigObj, which Apptools writes, without its lists and interpolation.
 * That dialect has no escapes, so some strings cannot be written in it. For those there is one more
 * form, which is an error to ConfigObj and so never ambiguous: `''` and then a JSON string.
 */

import { describeValue } from '../traits/index.js';
import { PreferencesParseError } from './errors.js';
import { joinPath, splitPath } from './paths.js';

/** Offsets into the text: from the start up to, and not including, the end. */
type Span = readonly [start: number, end: number];

export interface IniEntry {
  readonly value: string;
  /** The value as written, quotes included. */
  readonly valueSpan: Span;
  /** Its whole lines. */
  readonly lineSpan: Span;
}

export interface IniFile {
  /** The text that the offsets refer to: lines end in LF, the last one too. */
  readonly text: string;
  /** By full path. */
  readonly entries: ReadonlyMap<string, IniEntry>;
  /** For the path of each section, the offset at which another key could go. The root is `''`. */
  readonly sectionEnds: ReadonlyMap<string, number>;
}

const SPACE = /[^\S\n]*/y;
const BARE = /(?:#(?![^\S\n]))?(?:[^#\n]+|(?<=[,([][^\S\n]*)#(?=[\da-f]{3,8}\b))*/iy;
/** A comment that is not set apart on both sides, as in `C#` or `1px solid #ccc`. */
const CUT = /#.*|[^\S\n]+#[^\s#].*/y;
const LINE_END = /[^\S\n]*(?:[#;][^\n]*)?\n/y;

class IniParser implements IniFile {
  readonly entries = new Map<string, IniEntry>();
  readonly sectionEnds = new Map([['', 0]]);
  /** The paths of the open sections, the outermost first: `[[a]]` nests inside `[b]`. */
  #sections: string[] = [];
  #at = 0;
  #lineStart = 0;
  #counted: readonly [at: number, line: number] = [0, 1];

  constructor(
    readonly text: string,
    private readonly warn?: (message: string) => void,
  ) {
    const control = text.indexOf('\0');
    if (control >= 0) this.#fail('this is not text: it has a zero byte.', control);
    while (this.#at < text.length) {
      this.#lineStart = this.#at;
      if (this.#take(LINE_END)) continue;
      this.#take(SPACE);
      if (text[this.#at] === '[') this.#readSection();
      else this.#readEntry();
      this.sectionEnds.set(this.#sections.at(-1) ?? '', this.#at);
    }
  }

  #readSection(): void {
    const depth = this.#take(/\[+/y).length;
    this.#take(SPACE);
    const name = this.#readQuoted() ?? this.#take(/[^\]\n]*/y).trim();
    this.#take(SPACE);
    if (this.#take(/\]+/y).length !== depth) this.#fail(`the brackets of ${this.#quoteLine()} do not match.`);
    this.#endLine('a section');
    if (depth > this.#sections.length + 1) this.#fail(`${this.#quoteLine()} has no section to nest in.`);
    this.#sections.length = depth - 1;
    const path = this.#pathTo(name);
    if (this.sectionEnds.has(path)) this.#fail(`the section ${describeValue(path)} is repeated.`);
    this.#sections.push(path);
  }

  #readEntry(): void {
    const key = this.#readQuoted() ?? this.#take(/[^=\n]*/y).trim();
    if (!this.#take(/[^\S\n]*=[^\S\n]*/y)) this.#fail(`${this.#quoteLine()} is neither [a section] nor key = value.`);
    const path = this.#pathTo(key);
    if (this.entries.has(path)) this.#fail(`the key ${describeValue(path)} is repeated.`);
    const start = this.#at;
    const value = this.#readQuoted() ?? this.#readBare();
    const valueSpan = [start, this.#at] as const;
    this.#endLine('a closing quote');
    this.entries.set(path, { value, valueSpan, lineSpan: [this.#lineStart, this.#at] });
  }

  /** A leading `#` belongs to the value unless a space follows, and so does a colour in a list: `#f00, #0f0`. */
  #readBare(): string {
    const start = this.#at;
    const value = this.#take(BARE).trimEnd();
    this.#at = start + value.length;
    CUT.lastIndex = this.#at;
    const comment = CUT.exec(this.text)?.[0];
    if (comment && value !== '') {
      const [line, cut] = [this.#lineAt(start), describeValue(comment.trim())];
      this.warn?.(
        `In line ${line}, ${cut} was read as a comment. If it is part of the value, put the value in quotes.`,
      );
    }
    return value;
  }

  #readQuoted(): string | undefined {
    const escaped = this.#take(/''(?=")/y);
    if (escaped) return this.#readJson();
    const quote = this.#take(/'''|"""|['"]/y);
    if (!quote) return undefined;
    const start = this.#at;
    let end = this.text.indexOf(quote, start);
    if (end < 0 || (quote.length === 1 && end > this.text.indexOf('\n', start))) {
      this.#fail(`the quote in ${this.#quoteLine()} is not closed.`);
    }
    // In a longer run of quotes, the last three close.
    while (quote.length === 3 && this.text[end + 3] === quote[0]) end++;
    this.#at = end + quote.length;
    return this.text.slice(start, end);
  }

  #readJson(): string {
    const start = this.#at++;
    while (this.#take(/[^"\\\n]+|\\./y));
    this.#at++;
    try {
      return JSON.parse(this.text.slice(start, this.#at)) as string;
    } catch {
      return this.#fail(`the escaped string in ${this.#quoteLine()} is not valid JSON.`);
    }
  }

  #pathTo(name: string): string {
    const path = joinPath(this.#sections.at(-1) ?? '', name);
    if (name === '') this.#fail(`${this.#quoteLine()} has no name.`);
    try {
      splitPath(path);
    } catch (error) {
      this.#fail((error as Error).message);
    }
    return path;
  }

  #endLine(after: string): void {
    if (!this.#take(LINE_END)) this.#fail(`there is text after ${after}: ${this.#quoteLine(this.#at)}.`, this.#at);
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.#at += taken.length;
    return taken;
  }

  #quoteLine(from = this.#lineStart): string {
    return describeValue(this.text.slice(from, this.text.indexOf('\n', from)).trim());
  }

  /** Counts on from the last line that was asked for. */
  #lineAt(at: number): number {
    const [from, line] = at < this.#counted[0] ? [0, 1] : this.#counted;
    this.#counted = [at, line + this.text.slice(from, at).split('\n').length - 1];
    return this.#counted[1];
  }

  #fail(problem: string, at = this.#lineStart): never {
    throw new PreferencesParseError(this.#lineAt(at), problem);
  }
}

/** @param warn Told of each value that a comment may have cut short. */
export function parseIni(source: string, warn?: (message: string) => void): IniFile {
  // Ctrl+Z is how DOS tools mark the end of a file.
  const text = (source.endsWith('\x1a') ? source.slice(0, -1) : source).replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  return new IniParser(text === '' || text.endsWith('\n') ? text : `${text}\n`, warn);
}

export function valuesOf({ entries }: IniFile): Map<string, string> {
  return new Map([...entries].map(([path, { value }]) => [path, value]));
}
