/** Finding where a table begins among the rows of a file, and what its columns are called. */

import { describeValue } from '../../traits/index.js';
import { dataViewLabels } from '../labels.js';
import { plainText } from '../value-types/abstract-value-type.js';
import type { ReadTableOptions } from './options.js';
import { BOOLEAN, MISSING, waysOf } from './spellings.js';

type Row = readonly unknown[];

export interface Layout {
  /** The header's cells. There are none if the table has no header. */
  readonly header: Row;
  /** The index of the first row of data. */
  readonly start: number;
}

/** How many of a file's first rows `findLayout` wants. */
export const SAMPLE_ROWS = 300;
/** How many rows with content may come before the header. */
const LONGEST_PREAMBLE = 50;

export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

const filledIn = (row: Row) => row.filter((cell) => !isBlank(cell));
/** The length of a row without the blank cells at its end. */
export const extentOf = (row: Row) => row.findLastIndex((cell) => !isBlank(cell)) + 1;
export const isValue = (cell: unknown) =>
  !isBlank(cell) && (typeof cell !== 'string' || (waysOf(cell.trim()) & ~BOOLEAN) > 0);
const isYear = (cell: unknown) => /^\s*(19|20)\d\d\s*$/.test(plainText(cell));

/** The value that occurs most. A tie goes to the larger. */
export function commonest(values: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [[value, count] = [0, 0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { value, count };
}

/** Whether a row reads as titles: words, years above other numbers, or the 0, 1, 2 of an array. */
function isTitles(row: Row, next: Row = []): boolean {
  const values = row.filter(isValue);
  if (values.length > 1 && values.every((cell, index) => plainText(cell).trim() === String(index))) return true;
  return row.every((cell, index) => !isValue(cell) || (isYear(cell) && !isYear(next[index])));
}

/** Whether a row has a value wherever the rows under it do, so that it is one of them. */
function isData(row: Row, below: readonly Row[]): boolean {
  const isGap = (cell: unknown) => isBlank(cell) || MISSING.test(plainText(cell).trim());
  const fits = (cell: unknown, index: number) =>
    isValue(cell) || isGap(cell) || !below.some((other) => isValue(other[index]));
  return !isTitles(row, below[0]) && row.every(fits) && (below.length > 0 || filledIn(row).every(isValue));
}

/** Whether a row has short words over numbers, such as "kg" or "°C", and little else. */
export function isUnits(row: Row, below: readonly Row[]): boolean {
  const texts = row.map((cell) => plainText(cell).trim());
  const isOverValues = (index: number) =>
    below.length > 1 && below.every((other) => isValue(other[index]) || /^\d\d$/.test(plainText(other[index])));
  const isBracketed = (text: string) => /^(\(.*\)|\[.*\])$/.test(text);
  const units = texts.filter((text, index) => text !== '' && !MISSING.test(text) && isOverValues(index));
  const fits = (text: string, index: number) =>
    ['', '-'].includes(text) || isBracketed(text) || (isOverValues(index) && text.length <= 12);
  return !row.some(isValue) && texts.every(fits) && (units.length > 1 || units.some(isBracketed));
}

/** The index of the table's first row, past any title, notes and comments. */
function findTable(rows: readonly Row[]): number {
  const used = rows.flatMap((row, index) => (extentOf(row) > 0 ? [{ row, index }] : []));
  const [first] = used;
  // A long preamble must not outvote the table, and a file of one column has none.
  const wide = used.map(({ row }) => extentOf(row)).filter((extent) => extent > 1);
  const isOneColumn = wide.length === 0 || (wide.length * 2 < used.length && extentOf(used.at(-1)?.row ?? []) < 2);
  if (!first || isOneColumn) return first?.index ?? 0;
  const width = commonest(wide).value;

  for (const [place, { row, index }] of used.slice(0, LONGEST_PREAMBLE).entries()) {
    const next = used[place + 1];
    const filled = filledIn(row).length;
    if (!next) return index;
    if (plainText(row[0]).startsWith('#') && row[0] !== '#' && extentOf(row) !== width) continue;
    const nextIsHeader = isTitles(next.row, used[place + 2]?.row) && filledIn(next.row).length > filled;
    const standsApart = next.index > index + 1 || extentOf(next.row) < width;
    if (extentOf(row) === 1) {
      // One title over columns of values, padded to their width, is a header with gaps.
      if (nextIsHeader || standsApart || row.length < width) continue;
    } else if (extentOf(row) < width) {
      const later = used.slice(place + 1, LONGEST_PREAMBLE).find((each) => extentOf(each.row) >= width);
      const isNote = standsApart || filled * 2 <= width || !isTitles(row);
      if (isNote && later && isTitles(later.row) && filledIn(later.row).length > filled) continue;
    }
    return index;
  }
  return first.index;
}

/**
 * @param rows The first rows of the file.
 * @param known The index of the table's first row, if the way that the rows were split has shown it.
 */
export function findLayout(rows: readonly Row[], options: ReadTableOptions, known?: number): Layout {
  const from = options.skipRows ?? 0;
  const found =
    options.skipRows === undefined
      ? (known ?? findTable(rows))
      : rows.findIndex((row, index) => index >= from && extentOf(row) > 0);
  const first = found < 0 ? from : found;
  let advice = ' The skipRows option settles where the table begins.';
  for (const [index, row] of rows.slice(0, options.skipRows === undefined ? first : 0).entries()) {
    if (extentOf(row) === 0) continue;
    const text = describeValue(filledIn(row).map(plainText).join(' '));
    options.onWarning?.(`Row ${index + 1}, ${text}, is above the table and was skipped.${advice}`);
    advice = '';
  }
  const row = rows[first] ?? [];
  const below = rows.slice(first + 1, first + 21).filter((each) => extentOf(each) > 0);
  const hasHeader = options.header ?? !isData(row, below);
  const units = rows[first + 1] ?? [];
  if (hasHeader && options.header === undefined && isUnits(units, below.slice(1))) {
    options.onWarning?.(
      `Row ${first + 2} was read as units, and joined to the titles. With the header option, it is data.`,
    );
    const unitOf = (index: number) =>
      plainText(units[index])
        .trim()
        .replace(/^-$/, '')
        .replace(/^[^([].*/, '($&)');
    return { header: row.map((title, index) => `${plainText(title).trim()} ${unitOf(index)}`), start: first + 2 };
  }
  if (hasHeader) return { header: row, start: first + 1 };
  if (options.header !== false) {
    options.onWarning?.(
      `Row ${first + 1} holds values, so it was read as data and not as titles. The header option settles it.`,
    );
  }
  return { header: [], start: first };
}

/** A different title for each of `count` columns. */
export function titlesOf(header: Row, count: number): string[] {
  const given = Array.from({ length: count }, (_, index) => {
    const cell = header[index];
    return (cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : plainText(cell)).trim();
  });
  const reserved = new Set(given);
  const copies = new Map<string, number>();
  return given.map((text, index) => {
    const base = text || dataViewLabels.untitledColumn(index + 1);
    let copy = copies.get(base) ?? (text === '' && reserved.has(base) ? 1 : 0);
    let title = base;
    if (copy++ > 0) while (reserved.has((title = `${base} (${copy})`))) copy++;
    copies.set(base, copy);
    return title;
  });
}
