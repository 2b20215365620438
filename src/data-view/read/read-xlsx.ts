import readWorkbook from 'read-excel-file/universal';
import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import type { TableColumn } from '../models/column-table-data-model.js';
import { MOST_WHOLE_BYTES, checkBytes } from './limits.js';
import type { ReadTableOptions } from './options.js';
import { columnsOfRows } from './typed-columns.js';
import { checkWorkbook } from './unpacked-size.js';

/** An integer too long for a number stays text. */
const parseNumber = (text: string) => (/^-?\d{16,}$/.test(text) ? text : Number(text));

export async function readXlsx(blob: Blob, options: ReadTableOptions): Promise<TableColumn[]> {
  const limit = options.maxBytes ?? MOST_WHOLE_BYTES;
  checkBytes(blob.size, limit);
  const zip = await blob.arrayBuffer();
  await checkWorkbook(zip, limit, options.signal);
  options.onProgress?.(0.2);
  const sheets = await readWorkbook(zip, { trim: false, parseNumber }).catch((cause: unknown) => {
    throw new ReadTableError(`The workbook cannot be read: ${cause instanceof Error ? cause.message : ''}`, { cause });
  });
  options.onProgress?.(0.8);

  const wanted = options.sheet;
  const filled = sheets.filter(({ data }) => data.length > 0);
  const chosen =
    wanted === undefined ? filled[0] : sheets.find(({ sheet }, index) => wanted === sheet || wanted === index + 1);
  const names = (list: typeof sheets) => describeValue(list.map(({ sheet }) => sheet));
  if (wanted !== undefined && !chosen) {
    throw new ReadTableError(`The workbook has no sheet ${describeValue(wanted)}. It has ${names(sheets)}.`);
  }
  if (wanted === undefined && filled.length > 1) {
    options.onWarning?.(`The first of the sheets ${names(filled)} was read. The sheet option picks another.`);
  }
  return columnsOfRows(chosen?.data ?? [], options);
}
