import { readExactly } from '../../exchange/exact-spelling.js';
import type { QuantityNotation } from '../../value-types/notation-values.js';
import { timeNotation, workbookTime } from '../columns/notations.js';
import { checkCells } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { generalFormat, type NumberFormat } from './number-formats.js';
import { cellText, RichText } from './rich-text.js';
import { attribute, readXml, type XmlVisitor } from './xml.js';
import { damaged, type Zip } from './zip.js';

/** The most that a sheet can have. */
const MOST_ROWS = 1_048_576;

const ISO = /^(\d{4}-\d\d-\d\d)?T?(\d\d:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?$/;

const [referenceOf, typeOf, styleOf] = [attribute('r'), attribute('t'), attribute('s')];

/** What the cells of every sheet refer to. */
export interface SharedParts {
  readonly zip: Zip;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** A strict workbook writes a date or a time as ISO text, with as many digits of noise as a number has. */
function isoValue(stored: string, notation: QuantityNotation | undefined): Date | string | null {
  const [, day, clock = '00:00', zone = 'Z'] = ISO.exec(stored) ?? [];
  const milliseconds = Math.round(timeNotation.read(clock) * 1000);
  if (!day && !stored.includes(clock)) return null;
  if (!day || (notation === timeNotation && day < '1900')) return workbookTime(milliseconds / 1000);
  const date = new Date(Date.parse(`${day}T00:00${zone}`) + milliseconds);
  return Number.isNaN(date.getTime()) ? null : date;
}

/** The cells of one sheet. */
export class SheetCells implements XmlVisitor {
  /** Each at its own index. A cell that is empty is a hole. */
  readonly rows: unknown[][] = [];
  /** For each column, the notation that all its numbers are shown in, or `null`. */
  readonly notations: (QuantityNotation | null | undefined)[] = [];
  /** How many rows stay in view at the top. */
  frozenRows = 0;
  /** The number of the last row that the file lists, with cells or not. */
  lastRow = 0;
  /** The number of the first row that has a formula with no saved result, or 0. */
  uncalculatedRow = 0;

  readonly #nothing: unknown[] = [];
  readonly #inline = new RichText();
  #row: unknown[] = [];
  #column = -1;
  #width = 0;
  #filledRows = 0;
  #attributes = '';
  #stored = '';
  #hasFormula = false;

  private constructor(
    private readonly shared: SharedParts,
    private readonly options: ReadTableOptions,
  ) {}

  static async read(shared: SharedParts, path: string, options: ReadTableOptions): Promise<SheetCells> {
    if (!shared.zip.has(path)) throw damaged();
    const cells = new SheetCells(shared, options);
    await readXml(shared.zip.text(path), cells);
    return cells;
  }

  open(tag: string, attributes: string, text: string): void {
    if (tag === 'v') this.#stored = text;
    else if (tag === 'c') {
      const reference = referenceOf(attributes);
      this.#column = reference ? columnOf(reference) : this.#column + 1;
      this.#attributes = attributes;
      this.#stored = '';
      this.#hasFormula = false;
    } else if (tag === 'row') {
      [this.#row, this.#column, this.lastRow] = [[], -1, Number(referenceOf(attributes) ?? this.lastRow + 1)];
    } else if (tag === 'f') this.#hasFormula = true;
    else if (tag === 'pane') this.frozenRows = Number(attribute('ySplit')(attributes) ?? 0);
    else this.#inline.open(tag, attributes, text);
  }

  close(tag: string): void {
    if (tag === 'c') this.#endCell();
    else if (tag === 'row') this.#endRow();
    else this.#inline.close(tag);
  }

  #endCell(): void {
    const type = typeOf(this.#attributes) ?? 'n';
    const format = this.shared.formats[Number(styleOf(this.#attributes) ?? 0)] ?? generalFormat;
    // Some programs write a cell's text both ways.
    const inline = this.#inline.take();
    const stored = type === 'inlineStr' && inline !== '' ? '' : this.#stored;
    const value = stored === '' ? inline : this.#valueOf(type, stored, format);
    if (this.#hasFormula && stored === '' && inline === '' && type !== 'str') this.uncalculatedRow ||= this.lastRow;
    if (value === '' && !format.isExact) return;
    const column = this.#column;
    if (column < 0) throw damaged();
    if (column >= this.#width) checkCells(this.#filledRows, (this.#width = column + 1), this.options);
    this.#row[column] = format.isExact && typeof value === 'string' ? readExactly(value) : value;
  }

  #valueOf(type: string, stored: string, { read, notation }: NumberFormat): unknown {
    if (type === 'n' || type === 'd') {
      const known = this.notations[this.#column];
      this.notations[this.#column] = known === undefined || known === notation ? (notation ?? null) : null;
      return type === 'n' ? read(stored) : (isoValue(stored, notation) ?? stored);
    }
    if (type === 's') {
      const text = this.shared.strings[Number(stored)];
      if (text === undefined) throw damaged();
      return text;
    }
    return type === 'b' ? stored === '1' || stored === 'true' : cellText(stored);
  }

  #endRow(): void {
    const { rows, lastRow } = this;
    if (!(lastRow >= 1 && lastRow <= MOST_ROWS)) throw damaged();
    if (this.#row.length === 0) return;
    checkCells(++this.#filledRows, this.#width, this.options);
    while (rows.length < lastRow) rows.push(this.#nothing);
    // A row may come out of order, or in two parts.
    const earlier = rows[lastRow - 1] ?? this.#nothing;
    rows[lastRow - 1] = earlier === this.#nothing ? this.#row : Object.assign(earlier, this.#row);
    if (this.#filledRows % 1024 === 0) this.options.onProgress?.(0.9 * this.shared.zip.fraction);
  }
}
