import { describeValue } from '../../../traits/index.js';
import { DataViewGetError } from '../../errors.js';
import { timeNotation, workbookTime } from '../../read/columns/notations.js';
import { FileTextValue, QuantityValue, type QuantityNotation } from '../../value-types/notation-values.js';
import { FINE_TIME_FORMAT, spellExactly } from '../exact-spelling.js';
import type { Cell } from './table.js';
import { escapeXml, Styles } from './xlsx-parts.js';

const DAY_MS = 86_400_000;
const LONGEST_TEXT = 32_767;
/** Spreadsheets disagree on the days before March 1900, and have none after 9999. */
const [FIRST_DATE, END_OF_DATES] = [Date.UTC(1900, 2, 1), Date.UTC(10_000, 0, 1)];
/** The number that a workbook gives to 1 January 1970. */
const UNIX_DAY = 25_569;
const DATE_FORMATS = ['', ' hh:mm', ' hh:mm:ss', ' hh:mm:ss.000'].map((clock) => `yyyy-mm-dd${clock}`);
/** Without it, LibreOffice shows 1 and 0. */
const BOOLEAN_FORMAT = '"TRUE";"TRUE";"FALSE"';
const [NARROWEST, WIDEST] = [8, 60];

/** The index of the shortest of `DATE_FORMATS` that shows all of a date. */
const detailOf = (date: Date) => [DAY_MS, 60_000, 1000, 1].findIndex((step) => date.getTime() % step === 0);
/** An East Asian character is as wide as two. */
const widthOf = (line: string) => line.length + (line.match(/[\u1100-\u115f\u2e80-\ud7af\uff01-\uff60]/g)?.length ?? 0);
const decimalsIn = (text: string) => /\.(\d+)/.exec(text)?.[1]?.length ?? 0;

const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** Writes the cells of one column. Its width and the detail of its formats come from its first rows. */
export class XlsxColumn {
  /** In characters. */
  readonly width: number;
  readonly #letters: string;
  readonly #detail: number;
  readonly #decimals: number;
  readonly #isNumeric: boolean;

  constructor(
    index: number,
    private readonly title: string,
    sample: readonly Cell[],
    private readonly styles: Styles,
  ) {
    const most = (measure: (cell: Cell) => number) => sample.reduce((sum, cell) => Math.max(sum, measure(cell)), 0);
    this.#letters = lettersOf(index);
    this.#detail = most(({ value }) => (value instanceof Date ? detailOf(value) : 0));
    this.#isNumeric = sample.some(({ value }) => typeof value === 'number' || value instanceof Date);
    this.#decimals = Math.min(
      4,
      most(({ text }) => decimalsIn(text)),
    );
    // A date or a formatted number that does not fit shows as ###.
    const widest = most(({ value, text, type }) => {
      if (value instanceof Date) return DATE_FORMATS[this.#detail]?.length ?? 0;
      if (typeof value === 'number')
        return type instanceof QuantityValue ? type.notation.show(value).length + 3 : Math.min(16, text.length);
      return Math.max(...text.slice(0, 1000).split('\n').map(widthOf));
    });
    this.width = Math.min(WIDEST, Math.max(NARROWEST, widest, Math.ceil(widthOf(title) * 1.1))) + 2;
  }

  titleXml(): string {
    return this.#text(this.title, 1, this.#isNumeric ? Styles.RIGHT_TITLE : Styles.TITLE);
  }

  /** @param row From 1. */
  cellXml({ value, text, type }: Cell, row: number): string {
    if (value === null) return '';
    if (typeof value === 'boolean')
      return `<c r="${this.#letters}${row}" s="${this.styles.withFormat(BOOLEAN_FORMAT)}" t="b"><v>${Number(value)}</v></c>`;
    if (typeof value === 'string') {
      if (value === '') return `<c r="${this.#letters}${row}" s="${Styles.EXACT}"/>`;
      const seconds =
        type instanceof FileTextValue && !type.isMarked && type.notation === timeNotation
          ? timeNotation.read(text)
          : NaN;
      // A time is read from a workbook as text like this.
      if (seconds >= 0 && workbookTime(Math.round(seconds * 1000) / 1000) === text)
        return this.#quantity(seconds, timeNotation, row);
      return this.#text(
        text,
        row,
        text.includes('\n') ? Styles.LINES : /^\s*[-+=@'.\d]/.test(text) ? Styles.LITERAL : 0,
      );
    }
    if (value instanceof Date) {
      const time = value.getTime();
      const format = DATE_FORMATS[Math.max(this.#detail, detailOf(value))];
      if (time >= FIRST_DATE && time < END_OF_DATES) return this.#number(UNIX_DAY + time / DAY_MS, row, format);
    } else if (typeof value === 'number' ? Number.isFinite(value) : value < 1e15 && value > -1e15) {
      if (type instanceof QuantityValue) return this.#quantity(Number(value), type.notation, row);
      // Otherwise an integer of twelve digits is shown with an exponent.
      const isLong = Number.isSafeInteger(Number(value)) && Math.abs(Number(value)) >= 1e11;
      return this.#number(Number(value), row, isLong ? '0' : undefined);
    }
    return this.#text(spellExactly(value), row, Styles.EXACT);
  }

  #quantity(value: number, { kind, currency }: QuantityNotation, row: number): string {
    const fraction = (digits: number) => (digits > 0 ? `.${'0'.repeat(digits)}` : '');
    if (kind === 'time') {
      const isFine = Math.round(value * 1000) / 1000 !== value;
      return this.#number(
        value / 86_400,
        row,
        isFine ? FINE_TIME_FORMAT : `[h]:mm:ss${fraction(Math.min(3, this.#decimals))}`,
      );
    }
    if (!currency) return this.#number(value, row, `0${fraction(this.#decimals)}%`);
    const [symbol, digits] = [`[$${currency.symbol}]`, `#,##0${fraction(this.#decimals)}`];
    return this.#number(value, row, currency.isBefore ? symbol + digits : `${digits}\\ ${symbol}`);
  }

  #number(value: number, row: number, format?: string): string {
    const style = format ? ` s="${this.styles.withFormat(format)}"` : '';
    // Sixteen digits in a row would be read as a code.
    const digits = Math.abs(value) >= 1e15 ? value.toExponential() : spellExactly(value);
    return `<c r="${this.#letters}${row}"${style}><v>${digits}</v></c>`;
  }

  #text(text: string, row: number, style: number): string {
    if (text.length > LONGEST_TEXT) {
      throw new DataViewGetError(
        `Row ${row}, column ${describeValue(this.title)}, has ${text.length} characters, and a cell in Excel holds ${LONGEST_TEXT}. CSV has no such limit.`,
      );
    }
    const space = /^\s|\s$|[\t\n]/.test(text) ? ' xml:space="preserve"' : '';
    return `<c r="${this.#letters}${row}"${style ? ` s="${style}"` : ''} t="inlineStr"><is><t${space}>${escapeXml(text)}</t></is></c>`;
  }
}
