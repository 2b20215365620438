import { DelimitedParser } from '../exchange/delimited.js';
import { commonest, extentOf } from './layout.js';
import type { ReadTableOptions } from './options.js';
import { findSpacedTable, type SpacedTable } from './spaced-table.js';
import { COMMA, waysOf } from './spellings.js';

/** Likeliest first. A comma is last because it also occurs inside numbers and sentences. */
const DELIMITERS = ['\t', ';', '|', ','];
const NAMES: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas' };
/** For a file of one column: it occurs in no text. */
const NO_DELIMITER = '\uffff';
const SAMPLE_ROWS = 200;

export interface Dialect {
  readonly delimiter: string;
  /** Whether fields are padded with spaces, which are then not part of them. */
  readonly isLoose: boolean;
  /** Whether the first line is Excel's `sep=;`. */
  readonly isDeclared: boolean;
  /** Splits the lines of a table that has spaces for a delimiter. */
  readonly spaced?: SpacedTable;
}

function sampleRows(text: string, isLast: boolean, delimiter: string): string[][] {
  const rows = new DelimitedParser(delimiter, true).push(text, isLast);
  return rows.filter((row) => extentOf(row) > 0 && !row[0]?.startsWith('# ')).slice(0, SAMPLE_ROWS);
}

/** How well a delimiter explains the text: 1 if it splits every row into the same number of fields. */
function scoreOf(rows: readonly string[][]): number {
  const lengths = rows.map((row) => row.length).filter((length) => length > 1);
  const unsplitAtEnd = rows.length - 1 - rows.findLastIndex((row) => row.length > 1);
  // A few lines of a list that happen to hold a comma do not make it a table.
  if (rows[0]?.length === 1 && (lengths.length < 2 || (unsplitAtEnd > 0 && lengths.length * 2 <= rows.length)))
    return 0;
  const strayQuotes = rows.filter((row) => row.some((field) => /^"[^"]*$|^[^"]*"$/.test(field))).length;
  return (commonest(lengths).count + lengths.length - strayQuotes) / (2 * rows.length || 1);
}

function findDelimiter(text: string, isLast: boolean, options: ReadTableOptions): string {
  const [best, second] = DELIMITERS.map((delimiter) => {
    const rows = sampleRows(text, isLast, delimiter);
    return { delimiter, rows, score: scoreOf(rows) };
  }).sort((a, b) => b.score - a.score);
  if (!best || best.score <= 0) return NO_DELIMITER;
  const [header = [], ...body] = best.rows;
  if (best.delimiter === ',' && header.length === 1 && options.decimal !== '.') {
    if (
      body.every((row) => waysOf(row.join(',').trim()) !== 0) &&
      body.some((row) => waysOf(row.join(',').trim()) & COMMA)
    ) {
      return NO_DELIMITER;
    }
  }
  const hasDecimalCommas = header.some((field) => field.includes(',') && waysOf(field.trim()) & COMMA);
  if (second?.score === best.score && best.delimiter !== '\t' && !hasDecimalCommas) {
    const [chosen, other] = [NAMES[best.delimiter], NAMES[second.delimiter]];
    options.onWarning?.(
      `The file was split at ${chosen}, but ${other} would fit too. The delimiter option settles it.`,
    );
  }
  return best.delimiter;
}

function findSpaced(
  text: string,
  isLast: boolean,
  { skipRows = 0, delimiter }: ReadTableOptions,
): SpacedTable | undefined {
  const lines = text.split(/\r\n?|\n/).map((line, index) => (index < skipRows ? '' : line));
  if (!isLast) lines.pop();
  return findSpacedTable(lines, delimiter === ' ');
}

/** @param text The start of the file. */
export function findDialect(text: string, isLast: boolean, options: ReadTableOptions): Dialect {
  const declared = /^"?sep=(.)"?\r?$/im.exec(text.slice(0, text.search(/[\r\n]|$/)))?.[1];
  const given = options.delimiter ?? (options.format === 'tsv' ? '\t' : declared);
  const spaced = given === undefined || options.delimiter === ' ' ? findSpaced(text, isLast, options) : undefined;
  if (spaced && (given || spaced.isCertain))
    return { delimiter: NO_DELIMITER, isLoose: false, isDeclared: false, spaced };
  const delimiter = given ?? findDelimiter(text, isLast, options);
  if (spaced?.isLikely && delimiter === NO_DELIMITER) {
    options.onWarning?.(
      'The file was read as one column, but spaces could divide it. The delimiter option settles it.',
    );
  }
  const rows = new DelimitedParser(delimiter).push(text, isLast).slice(declared ? 1 : 0, SAMPLE_ROWS);
  const later = rows.flatMap((row) => row.slice(1)).filter((field) => field !== '');
  const isPadded = (field: string) => field !== field.trim();
  const padded = later.filter(isPadded);
  // Otherwise the spaces are in the data, and not in how the file was typed.
  const isHeaderPadded = rows.find((row) => extentOf(row) > 1)?.some(isPadded) ?? false;
  return {
    delimiter,
    isLoose: isHeaderPadded && padded.length * 2 > later.length,
    isDeclared: declared !== undefined,
  };
}
