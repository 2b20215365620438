/** Writes a workbook of one sheet as a stream, packed on this thread: a strict content security policy refuses workers. */

import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { AbstractDataModel } from '../../abstract-data-model.js';
import { DataViewGetError } from '../../errors.js';
import type { WriteXlsxOptions } from '../write-options.js';
import { checkRowCount } from '../xlsx-limits.js';
import { Table, type Cell } from './table.js';
import { XlsxColumn } from './xlsx-column.js';
import { fixedParts, SHEET_END, SHEET_PATH, sheetStart, Styles, XLSX_TYPE } from './xlsx-parts.js';

/** The most that a zip archive can say of a file's size. */
const MOST_BYTES = 0xffff_ffff;
/** How many cells the widths are fitted to. */
const SAMPLE_CELLS = 20_000;

async function* sheetXml(table: Table, styles: Styles): AsyncGenerator<string> {
  const titles = table.titles();
  const sample: Cell[][] = [];
  for await (const batch of table.batches()) if (sample.push(...batch) * titles.length >= SAMPLE_CELLS) break;
  const columns = titles.map(
    (title, at) =>
      new XlsxColumn(
        at,
        title,
        sample.flatMap((row) => row[at] ?? []),
        styles,
      ),
  );
  yield `${sheetStart(columns.map(({ width }) => width))}<row r="1">${columns.map((each) => each.titleXml()).join('')}</row>`;
  let number = 1;
  for await (const batch of table.batches()) {
    let xml = '';
    for (const row of batch) {
      checkRowCount(number++);
      xml += `<row r="${number}">`;
      for (const [at, cell] of row.entries()) xml += columns[at]?.cellXml(cell, number) ?? '';
      xml += '</row>';
    }
    yield xml;
  }
  yield SHEET_END;
}

export async function xlsxOf(model: AbstractDataModel, options: WriteXlsxOptions): Promise<Blob> {
  const { sheet = 'Sheet1' } = options;
  const table = new Table(model, options);
  const parts: BlobPart[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    parts.push(bytes);
  });
  const add = async (path: string, pieces: AsyncIterable<string> | string[]) => {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    let size = 0;
    for await (const piece of pieces) {
      const bytes = strToU8(piece);
      if ((size += bytes.length) > MOST_BYTES)
        throw new DataViewGetError('Unpacked, the workbook would be larger than its limit of 4 GB.');
      file.push(bytes);
    }
    file.push(new Uint8Array(), true);
  };
  const styles = new Styles();
  for (const [path, xml] of Object.entries(fixedParts(sheet))) await add(path, [xml]);
  await add(SHEET_PATH, sheetXml(table, styles));
  await add('xl/styles.xml', [styles.toXml()]);
  zip.end();
  options.signal?.throwIfAborted();
  table.report(1);
  return new Blob(parts, { type: XLSX_TYPE });
}
