import { ReadTableError } from '../errors.js';
import type { ReadTableOptions } from './options.js';

export const MOST_BYTES = 512e6;
/** For the formats that are held whole once they are parsed. */
export const MOST_WHOLE_BYTES = 128e6;
const MOST_CELLS = 100e6;
const MOST_COLUMNS = 100_000;

const inWords = (bytes: number) => (bytes < 1e6 ? `${bytes} bytes` : `${Number((bytes / 1e6).toFixed(1))} MB`);

export function checkBytes(size: number, limit: number, subject = 'The file is'): void {
  if (size <= limit) return;
  throw new ReadTableError(`${subject} larger than the limit of ${inWords(limit)}. The maxBytes option raises it.`);
}

/** Gives a function to tell of each piece that is unpacked, since the sizes that a file declares can be wrong. */
export function unpackingMeter(limit: number, subject: string): (size: number) => number {
  let total = 0;
  return (size) => {
    checkBytes((total += size), limit, subject);
    return total;
  };
}

/** One long row among many short ones makes a table far larger than its file. */
export function checkCells(rows: number, columns: number, { maxCells = MOST_CELLS }: ReadTableOptions): void {
  if (columns > MOST_COLUMNS) {
    throw new ReadTableError(`The table has ${columns} columns, and the limit is ${MOST_COLUMNS}.`);
  }
  if (rows * columns <= maxCells) return;
  throw new ReadTableError(
    `${rows} rows of ${columns} columns are more than the limit of ${maxCells} cells. The maxCells option raises it.`,
  );
}
