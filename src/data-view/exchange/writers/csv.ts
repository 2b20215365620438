/** A table is written plainly if that is read back the same, and otherwise in the form that `exact-csv.ts` describes. */

import type { AbstractDataModel } from '../../abstract-data-model.js';
import type { Opening } from '../../read/text/dialect.js';
import { DIVIDES, isExactCsv, looksLikeValue } from '../../read/text/exact-csv.js';
import { openingOf } from '../../read/text/find-table.js';
import { openText } from '../../read/text/text-file.js';
import { FileTextValue, QuantityValue } from '../../value-types/notation-values.js';
import { guardFormula, inQuotes } from '../delimited.js';
import { spellExactly } from '../exact-spelling.js';
import { csvFormat } from '../formats.js';
import type { WriteOptions } from '../write-options.js';
import { isMistakable, PlainCheck } from './plain-check.js';
import { Table, type Cell } from './table.js';

const SPECIAL = /[",\r\n]/;
const MARK = Uint8Array.of(0xef, 0xbb, 0xbf);

const field = (text: string) => (SPECIAL.test(text) ? inQuotes(text) : text);

/** Only text is guarded against running as a formula. */
function plainField({ value, text, type }: Cell): string {
  if (typeof value === 'string') return field(guardFormula(text));
  return typeof value === 'number' && !(type instanceof QuantityValue) ? spellExactly(value) : text;
}

function exactField(cell: Cell, isAlone: boolean): string {
  const { value, text, type } = cell;
  if (value === null) return '';
  if (typeof value !== 'string') return plainField(cell);
  const isMarked = text === '' || looksLikeValue(text) || (isAlone && DIVIDES.test(text)) || isMistakable(cell);
  return isMarked && (text !== '' || type instanceof FileTextValue) ? inQuotes(guardFormula(text)) : plainField(cell);
}

/** The lines after the titles, or `null` as soon as `lineOf` gives that. */
async function bodyOf(table: Table, lineOf: (row: Cell[]) => string | null): Promise<Blob | null> {
  const parts: BlobPart[] = [];
  let text = '';
  for await (const batch of table.batches()) {
    for (const row of batch) {
      const line = lineOf(row);
      if (line === null) return null;
      text += `${line}\r\n`;
    }
    // Encoding all of the text at the end would be one long task.
    if (text.length < 1e6) continue;
    parts.push(new Blob([text]));
    text = '';
  }
  return new Blob([...parts, text]);
}

const fileOf = (titles: readonly string[], body: Blob | null) =>
  new Blob([MARK, `${titles.join(',')}\r\n`, body ?? ''], { type: csvFormat.mimeType });

/** The start of a file, as the reader will see it. */
const startOf = async (file: Blob): Promise<Opening> => openingOf(await openText(file, MARK, {}), 0);

async function write(table: Table): Promise<Blob> {
  const titles = table.titles().map(guardFormula);
  const isAlone = titles.length === 1;
  // Unquoted, one empty field would be an empty line.
  const line = (fields: string[]) => fields.join(',') || (isAlone ? '""' : '');
  const bareTitles = [line(titles.map(field))];

  const check = new PlainCheck(titles);
  const plainBody = await bodyOf(table, (row) => (check.add(row) ? line(row.map(plainField)) : null));
  const plain = plainBody && fileOf(bareTitles, plainBody);
  if (plain && (await check.isPlain(await startOf(plain)))) return plain;

  const body = await bodyOf(table, (row) => row.map((cell) => exactField(cell, isAlone)).join(','));
  const exact = fileOf(titles.map(inQuotes), body);
  return isExactCsv(await startOf(exact)) ? exact : fileOf(bareTitles, body);
}

export async function csvOf(model: AbstractDataModel, options: WriteOptions): Promise<Blob> {
  const table = new Table(model, options);
  const file = await write(table);
  options.signal?.throwIfAborted();
  table.report(1);
  return file;
}
