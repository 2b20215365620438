/**
 * Reads one sheet as a stream. The libraries for this unpack in workers that a strict content security policy
 * refuses, hold the page up while they parse, and drop error cells and the zeros of a code such as 007.
 */

import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import type { TableColumn } from '../models/column-table-data-model.js';
import { checkCells, MOST_WHOLE_BYTES } from './limits.js';
import { numberFormat, plainNumber, type NumberFormat } from './number-formats.js';
import type { ReadTableOptions } from './options.js';
import { columnsOfRows } from './typed-columns.js';
import { attribute, readXml, unescapeXml, type XmlVisitor } from './xml.js';
import { damaged, Zip } from './zip.js';

const WORKBOOK = 'xl/workbook.xml';
/** The most that a sheet can have. */
const MOST_ROWS = 1_048_576;

const [referenceOf, typeOf, styleOf, formatIdOf] = [
  attribute('r'),
  attribute('t'),
  attribute('s'),
  attribute('numFmtId'),
];

interface Workbook {
  readonly zip: Zip;
  readonly sheets: readonly { readonly name: string; readonly path: string; readonly isHidden: boolean }[];
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly formats: readonly NumberFormat[];
}

/** Characters that XML cannot hold are written as `_x000D_`. */
const cellText = (xml: string) =>
  unescapeXml(xml).replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Gathers the runs of a text, without the phonetic guide that Japanese text carries. */
class RichText implements XmlVisitor {
  #text = '';
  #isGuide = false;

  open(name: string, _attributes: string, text: string): void {
    if (name === 'rPh') this.#isGuide = true;
    else if (name === 't' && !this.#isGuide) this.#text += cellText(text);
  }

  close(name: string): void {
    if (name === 'rPh') this.#isGuide = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}

async function openWorkbook(zip: Zip): Promise<Workbook> {
  const parts: { id: string; type: string; path: string }[] = [];
  await readXml(zip.text('xl/_rels/workbook.xml.rels'), {
    open(_, attributes) {
      const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map((name) => attribute(name)(attributes));
      parts.push({ id, type, path: target.startsWith('/') ? target.slice(1) : `xl/${target}` });
    },
  });
  const partOf = (kind: string) =>
    zip.text(parts.find(({ type }) => type.endsWith(`/${kind}`))?.path ?? `xl/${kind}.xml`);

  const sheets: Workbook['sheets'][number][] = [];
  let startsIn1904 = false;
  await readXml(zip.text(WORKBOOK), {
    open(tag, attributes) {
      const read = (name: string) => attribute(name)(attributes) ?? '';
      if (tag === 'workbookPr') startsIn1904 ||= ['1', 'true'].includes(read('date1904'));
      if (tag !== 'sheet') return;
      const path = parts.find(({ id }) => id === read('id'))?.path ?? '';
      sheets.push({ name: read('name'), path, isHidden: /hidden/i.test(read('state')) });
    },
  });

  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let section = '';
  await readXml(partOf('styles'), {
    open(tag, attributes) {
      const id = Number(formatIdOf(attributes) ?? 0);
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
      else if (tag === 'numFmt' && section === 'numFmts') codes.set(id, attribute('formatCode')(attributes));
      else if (tag === 'xf' && section === 'cellXfs') formats.push(numberFormat(id, codes.get(id), startsIn1904));
    },
  });

  const strings: string[] = [];
  const text = new RichText();
  await readXml(partOf('sharedStrings'), {
    open: (...tag) => text.open(...tag),
    close: (tag) => (tag === 'si' ? strings.push(text.take()) : text.close(tag)),
  });
  return { zip, sheets, strings, formats };
}

function valueOf({ strings, formats }: Workbook, attributes: string, stored: string): unknown {
  const type = typeOf(attributes) ?? 'n';
  if (type === 'n') return (formats[Number(styleOf(attributes) ?? 0)] ?? plainNumber)(stored);
  if (type === 's') return strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' || stored === 'true';
  const date = type === 'd' ? new Date(/T[\d:.]+$/.test(stored) ? `${stored}Z` : stored) : null;
  return date && !Number.isNaN(date.getTime()) ? date : cellText(stored);
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** The rows of a sheet, each at its own index. A cell that is empty is a hole. */
async function readSheet(workbook: Workbook, path: string, options: ReadTableOptions): Promise<unknown[][]> {
  if (!workbook.zip.has(path)) throw damaged();
  const rows: unknown[][] = [];
  const nothing: unknown[] = [];
  const inline = new RichText();
  let row: unknown[] = [];
  let [rowNumber, column, width, filledRows] = [0, -1, 0, 0];
  let [cell, stored, hasFormula] = ['', null as string | null, false];
  const uncalculated: number[] = [];

  const endCell = () => {
    const value = stored ? valueOf(workbook, cell, stored) : inline.take();
    if (hasFormula && !stored && typeOf(cell) !== 'str') uncalculated.push(rowNumber);
    if (value === '') return;
    if (column >= width) checkCells(filledRows, (width = column + 1), options);
    row[column] = value;
  };
  const endRow = () => {
    if (!(rowNumber > rows.length && rowNumber <= MOST_ROWS)) throw damaged();
    checkCells(++filledRows, width, options);
    while (rows.length < rowNumber - 1) rows.push(nothing);
    rows.push(row);
    if (filledRows % 1024 === 0) options.onProgress?.(0.9 * workbook.zip.fraction);
  };
  await readXml(workbook.zip.text(path), {
    open(tag, attributes, text) {
      if (tag === 'v') stored = text;
      else if (tag === 'c') {
        const reference = referenceOf(attributes);
        [cell, stored, hasFormula, column] = [attributes, null, false, reference ? columnOf(reference) : column + 1];
      } else if (tag === 'row') [row, column, rowNumber] = [[], -1, Number(referenceOf(attributes) ?? rowNumber + 1)];
      else if (tag === 'f') hasFormula = true;
      else inline.open(tag, attributes, text);
    },
    close(tag) {
      if (tag === 'c') endCell();
      else if (tag === 'row' && row.length > 0) endRow();
      else inline.close(tag);
    },
  });
  if (uncalculated.length > 0) {
    options.onWarning?.(
      `Formulas from row ${uncalculated[0] ?? 0} on have no saved result, and were read as empty. Saving the workbook from a spreadsheet adds them.`,
    );
  }
  return rows;
}

export async function readXlsx(blob: Blob, options: ReadTableOptions): Promise<TableColumn[]> {
  const zip = new Zip(await blob.arrayBuffer(), options.maxBytes ?? MOST_WHOLE_BYTES, options.signal);
  if (!zip.has(WORKBOOK)) {
    throw new ReadTableError(
      'The file is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.',
    );
  }
  const workbook = await openWorkbook(zip);
  const names = describeValue(workbook.sheets.map(({ name }) => name));
  const wanted = options.sheet;
  const candidates = workbook.sheets.filter(({ name, isHidden }, index) =>
    wanted === undefined ? !isHidden : wanted === name || wanted === index + 1,
  );
  if (wanted !== undefined && candidates.length === 0) {
    throw new ReadTableError(`The workbook has no sheet ${describeValue(wanted)}. It has ${names}.`);
  }

  // A cover sheet is passed over for one with two columns or more, if there is one.
  let chosen = { name: '', rows: [] as unknown[][] };
  for (const { name, path } of candidates) {
    const rows = await readSheet(workbook, path, options);
    const isTable = rows.some((row) => Object.keys(row).length > 1);
    if (isTable || chosen.rows.length === 0) chosen = { name, rows };
    if (isTable) break;
  }
  if (candidates.length > 1) {
    options.onWarning?.(
      `Of the sheets ${names}, ${describeValue(chosen.name)} was read. The sheet option picks another.`,
    );
  }
  return columnsOfRows(chosen.rows, options);
}
