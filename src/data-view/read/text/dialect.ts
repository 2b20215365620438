/** The ways to divide a file's lines into cells, from which `chooseLayout` takes one along with the table's place. */

import { DelimitedParser, type Syntax } from '../../exchange/delimited.js';
import type { Work } from '../../slices.js';
import { COMMENT, extentOf, isValueKind, SAMPLE_ROWS, sampleRow, type SampleRow } from '../layout/evidence.js';
import { DOUBT, readingsOf, type Division, type Reading } from '../layout/readings.js';
import type { ReadTableOptions } from '../options.js';
import { findSpacedTable, type SpacedTable } from './spaced-table.js';

/** Likeliest first. A comma is last because it also occurs inside numbers and sentences. */
const DELIMITERS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas' };
/** For a file of one column: it occurs in no text. */
export const NO_DELIMITER = '\uffff';
const LONGEST_SPACED = 500_000;
const STRAY_QUOTE = /^\s*"[^"]*$|^[^"]*"\s*$|\\"/;
const GAPS = /\S {2,}\S|\d [-+]?\d/;
/** A fence of a block copied from Markdown. */
const FENCE = /^```\w*$/;

/** The start of a file. */
export interface Opening {
  readonly text: string;
  readonly isLast: boolean;
}

export interface TextRow extends SampleRow {
  readonly cells: readonly string[];
  readonly quoted: readonly boolean[];
}

export interface Dialect extends Division, Syntax {
  readonly rows: readonly TextRow[];
  /** The cells of a row as parsed: none if it is no part of the table, or `null` for a note among the rows. */
  readonly cellsOf: (fields: string[], index: number) => string[] | null;
}

/** What is left in a row's cells that another way would have divided it at. */
function residueOf({ cells, kinds }: SampleRow, quoted: readonly boolean[], hasSpaces: boolean): number {
  let residue = 0;
  for (const [at, kind] of kinds.entries()) {
    const text = (cells[at] as string).slice(0, 10_000);
    if (kind !== 'word' || quoted[at]) continue;
    if (text.includes('\t') || (text.includes('"') && STRAY_QUOTE.test(text))) return 2;
    if (/[;|,](?! \p{L})/u.test(text) || (hasSpaces && GAPS.test(text))) residue = 1;
    else if (/[;|,]/.test(text)) residue ||= 0.3;
  }
  // Values show that the cuts which were made are right.
  return kinds.some(isValueKind) ? residue / 2 : residue;
}

/** Whether a row is words with a space after each comma, as a sentence or `Lovelace, Ada` is. */
const isProse = ({ cells, kinds }: TextRow) =>
  cells.length > 1 && !kinds.some(isValueKind) && cells.every((cell, at) => at === 0 || /^ [^ "]/.test(cell));

class Divider {
  /** The delimiter that Excel's first line, `sep=;`, names. */
  readonly declared: string | undefined;
  /** Whether spaces surely divide the lines, so that they should not be left in cells. */
  hasSpaces = false;
  readonly #isFenced: boolean;

  constructor(
    private readonly opening: Opening,
    private readonly skipRows: number,
  ) {
    this.declared = /^"?sep=(.)"?(?:[\r\n]|$)/i.exec(opening.text)?.[1];
    this.#isFenced = /^\s*```/.test(opening.text);
  }

  *divide(syntax: Syntax, about: Omit<Division, 'rows'>, spaced?: SpacedTable): Work<Dialect> {
    const cellsOf: Dialect['cellsOf'] = (fields, index) => {
      if (index < this.skipRows || (index === 0 && this.declared)) return [];
      if (this.#isFenced && fields.length === 1 && FENCE.test(fields[0] ?? '')) return [];
      return spaced ? spaced.split(fields[0] ?? '', index) : fields;
    };
    const rows: TextRow[] = [];
    let [index, counted] = [0, 0];
    const parser = new DelimitedParser(syntax, (fields, flags) => {
      // A copy: if the parser's own arrays were kept, V8 would make all its later ones in the old generation.
      const cells = cellsOf(fields, index++)?.slice() ?? [];
      if (extentOf(cells) === 0) return true;
      const row = sampleRow(index - 1, cells);
      const quoted = spaced ? [] : flags.slice(0, cells.length);
      rows.push({ ...row, cells, quoted, residue: residueOf(row, quoted, this.hasSpaces && !spaced) });
      return COMMENT.test(cells[0] ?? '') || ++counted < SAMPLE_ROWS;
    });
    parser.push(this.opening.text, this.opening.isLast);
    yield;
    return { ...syntax, ...about, rows, cellsOf };
  }

  /** With a delimiter, padded or not, and with backslashes before quotes if that makes a difference. */
  *dialects(delimiter: string, about: Omit<Division, 'rows'>): Work<Dialect[]> {
    const strict = yield* this.divide({ delimiter }, about);
    const isLoose = isPadded(strict.rows);
    const dialects = [isLoose ? yield* this.divide({ delimiter, isLoose }, about) : strict];
    if (this.opening.text.includes('\\"'))
      dialects.push(
        yield* this.divide({ delimiter, isLoose, hasEscapes: true }, { ...about, cost: (about.cost ?? 0) + 0.25 }),
      );
    const prose = new Set(
      strict.rows.filter((row, place) => place > 0 && delimiter === ',' && isProse(row)).map((row) => row.index),
    );
    const priced = (row: TextRow) => (prose.has(row.index) ? { ...row, residue: row.residue + 1.2 } : row);
    return dialects.map((dialect) => ({ ...dialect, rows: dialect.rows.map(priced) }));
  }
}

/** Whether spaces around the cells are how the file was typed. If the titles have none, they are in the data. */
function isPadded(all: readonly TextRow[]): boolean {
  const rows = all.filter((row) => row.extent > 1 && !COMMENT.test(row.cells[0] ?? '')).slice(0, 200);
  const hasPadding = ({ cells, quoted }: TextRow) =>
    cells.flatMap((cell, at) => (at > 0 && cell !== '' ? [!quoted[at] && cell !== cell.trim()] : []));
  const later = rows.flatMap(hasPadding);
  const [first] = rows;
  const isFirstPadded = first?.cells.some((cell, at) => !first.quoted[at] && cell !== cell.trim()) ?? false;
  return isFirstPadded && later.filter(Boolean).length * 2 > later.length;
}

function findSpaced({ text, isLast }: Opening, { skipRows = 0, delimiter }: ReadTableOptions): SpacedTable | undefined {
  const most = skipRows + 10 * SAMPLE_ROWS;
  const lines = text.split(/\r\n?|\n/, most).map((line, index) => (index < skipRows ? '' : line));
  if (!isLast) lines.pop();
  // A pattern that is run over millions of characters overflows Firefox's stack.
  if (delimiter !== ' ' && lines.some((line) => line.length > LONGEST_SPACED)) return undefined;
  return findSpacedTable(lines, delimiter === ' ');
}

const cheapestOf = (readings: readonly Reading[]) =>
  readings.reduce((least, { cost }) => Math.min(least, cost), Infinity);

/** Every reading of a file's start, under each way to divide it that the options allow. */
export function* readingsOfText(opening: Opening, options: ReadTableOptions): Work<Reading<Dialect>[]> {
  const divider = new Divider(opening, options.skipRows ?? 0);
  const read = (dialects: Dialect[]) => dialects.flatMap((dialect) => readingsOf(dialect, options));
  const given = options.delimiter ?? (options.format === 'tsv' ? '\t' : divider.declared);
  const spaced = given === undefined || options.delimiter === ' ' ? findSpaced(opening, options) : undefined;
  const bySpaces = spaced
    ? read([yield* divider.divide({ delimiter: NO_DELIMITER }, { name: 'spaces', start: spaced.start }, spaced)])
    : [];
  if (given !== undefined) return spaced ? bySpaces : read(yield* divider.dialects(given, {}));

  const odds = spaced?.odds ?? 'unlikely';
  divider.hasSpaces = odds === 'certain';
  const delimited: Reading<Dialect>[] = [];
  for (const [rank, [delimiter, name]] of Object.entries(DELIMITERS).entries()) {
    if (!opening.text.includes(delimiter)) continue;
    for (const reading of read(yield* divider.dialects(delimiter, { name, cost: rank / 10, mayBeList: false })))
      delimited.push(reading);
    yield;
  }
  const undivided = read([yield* divider.divide({ delimiter: NO_DELIMITER }, { cost: 0.5 })]);
  if (odds === 'unlikely') return [...delimited, ...undivided];
  // No number of lines such as `Bolt 2.5` tells whether they are one cell or two.
  const lead = (odds === 'likelier' ? -DOUBT : DOUBT) / 2;
  const shift = odds === 'certain' ? 0 : cheapestOf(undivided) + lead - cheapestOf(bySpaces);
  return [...delimited, ...undivided, ...bySpaces.map((reading) => ({ ...reading, cost: reading.cost + shift }))];
}
