/** A line is split at its gaps if that gives a cell for each column, and otherwise by where its words stand. */

/** A run of characters in a line. */
interface Span {
  start: number;
  end: number;
}

/** Cells with no spaces in them, but for those in quotes and before a unit in brackets. */
export const WORDS = /"[^"]*(?:""[^"]*)*"(?![^ \t])|[^ \t]+(?: (?:\([^()\d][^()]*\)|\[[^[\]]*\])(?![^ \t]))?/g;
/** Cells that may hold single spaces. */
export const PHRASES = /"[^"]*(?:""[^"]*)*"(?![^ \t])|[^ \t]+(?: [^ \t]+)*/g;

export const unquoted = (cell: string) => (/^"[^]*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);
export const cellsOf = (line: string, pattern: RegExp): string[] => line.match(pattern) ?? [];
const spansOf = (line: string, pattern: RegExp): Span[] =>
  Array.from(line.matchAll(pattern), ({ index, 0: text }) => ({ start: index, end: index + text.length }));

/** One way to divide lines into `width` cells. */
export class Columns {
  /** Where each column stands, or nothing if the rows do not line up. */
  readonly spans: Span[] = [];

  /** @param rows Lines that `pattern` splits into `width` cells. */
  constructor(
    readonly pattern: RegExp,
    readonly width: number,
    readonly rows: readonly string[],
  ) {
    for (const row of rows) {
      for (const [index, { start, end }] of spansOf(row, pattern).entries()) {
        const span = this.spans[index] ?? { start, end };
        this.spans[index] = { start: Math.min(span.start, start), end: Math.max(span.end, end) };
      }
    }
    if (this.spans.some(({ end }, index) => end >= (this.spans[index + 1]?.start ?? Infinity))) this.spans = [];
  }

  /** `null` if the line does not fit. */
  split(line: string): string[] | null {
    for (const pattern of [this.pattern, this.pattern === WORDS ? PHRASES : WORDS]) {
      const cells = cellsOf(line, pattern);
      const fitted = cells.length === this.width ? cells : this.#place(line, pattern);
      if (fitted) return line.includes('"') ? fitted.map(unquoted) : fitted;
    }
    return null;
  }

  /** For a line with empty cells: each of the others must stand in one column, and alone. */
  #place(line: string, pattern: RegExp): string[] | null {
    const { spans } = this;
    const cells = Array<string>(this.width).fill('');
    let column = 0;
    for (const { start, end } of spansOf(line, pattern)) {
      while ((spans[column]?.end ?? Infinity) <= start) column++;
      const standsIn = (index: number) => (spans[index]?.start ?? Infinity) < end;
      if (!standsIn(column) || standsIn(column + 1)) return null;
      cells[column++] = line.slice(start, end);
    }
    return cells;
  }
}
