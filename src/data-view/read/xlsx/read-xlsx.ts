/**
 * Reads one sheet as a stream. The libraries for this unpack in workers that a strict content security policy
 * refuses, hold the page up while they parse, and drop error cells and the zeros of a code such as 007.
 */

import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import { AnyNumberValue } from '../../value-types/number-values.js';
import { QuantityValue, type QuantityNotation } from '../../value-types/notation-values.js';
import { isConverted, type ColumnDraft } from '../columns/drafts.js';
import { columnsOfRows, columnsUnder, marginOf } from '../columns/typed-columns.js';
import { MOST_WHOLE_BYTES } from '../limits.js';
import type { ReadTableOptions } from '../options.js';
import { SheetCells, type SharedParts } from './sheet.js';
import { formatsOf, openWorkbook, stringsOf, type Sheet } from './workbook.js';
import { Zip } from './zip.js';

const open = async (blob: Blob, limit: number, signal?: AbortSignal) =>
  openWorkbook(new Zip(await blob.arrayBuffer(), limit, signal));

export async function sheetNamesOf(blob: Blob, { maxBytes, signal }: ReadTableOptions): Promise<string[]> {
  return (await open(blob, maxBytes ?? MOST_WHOLE_BYTES, signal)).sheets.map(({ name }) => name);
}

/** A cover sheet is passed over for one with two columns or more, if there is one. */
async function firstTable(shared: SharedParts, sheets: readonly Sheet[], options: ReadTableOptions) {
  let chosen: { name: string; cells: SheetCells } | undefined;
  for (const { name, path } of sheets) {
    const cells = await SheetCells.read(shared, path, options);
    const isTable = cells.rows.some((row) => Object.keys(row).length > 1);
    if (isTable || !chosen?.cells.rows.length) chosen = { name, cells };
    if (isTable) break;
  }
  return chosen;
}

/** What a column's number format says of it. */
function withNotation(
  draft: ColumnDraft,
  notation: QuantityNotation | null | undefined,
  options: ReadTableOptions,
): ColumnDraft {
  // The text of a time is this reader's own, and not the file's.
  if (notation?.kind === 'time') return { ...draft, isMarked: false };
  const isQuantity = notation && draft.valueType instanceof AnyNumberValue && isConverted(draft, options);
  return isQuantity ? { ...draft, valueType: new QuantityValue(notation) } : draft;
}

async function columnsOf(
  { formats }: SharedParts,
  cells: SheetCells,
  options: ReadTableOptions,
): Promise<ColumnDraft[]> {
  const { rows, notations, frozenRows, lastRow } = cells;
  // `writeXlsx` leaves nothing to guess: its titles are the frozen row, and every row after them is a record.
  const isExact =
    formats.some((format) => format.isExact) && frozenRows === 1 && options.header !== false && !options.skipRows;
  const drafts = isExact
    ? await columnsUnder(
        rows[0] ?? [],
        Array.from({ length: lastRow - 1 }, (_, index) => rows[index + 1] ?? []),
        options,
      )
    : await columnsOfRows(rows, options);
  const margin = isExact ? 0 : marginOf(rows);
  return drafts.map((draft, index) => withNotation(draft, notations[margin + index], options));
}

export async function readXlsx(blob: Blob, options: ReadTableOptions): Promise<ColumnDraft[]> {
  const { sheet: wanted, onWarning } = options;
  const workbook = await open(blob, options.maxBytes ?? MOST_WHOLE_BYTES, options.signal);
  const names = workbook.sheets.map(({ name }) => name);
  const candidates = workbook.sheets.filter(({ name, isHidden }, index) =>
    wanted === undefined ? !isHidden : wanted === name || wanted === index + 1,
  );
  if (wanted !== undefined && candidates.length === 0) {
    throw new ReadTableError(`The workbook has no sheet ${describeValue(wanted)}. It has ${describeValue(names)}.`);
  }
  const shared = { zip: workbook.zip, formats: await formatsOf(workbook), strings: await stringsOf(workbook) };
  const chosen = await firstTable(shared, candidates.length > 0 ? candidates : workbook.sheets, options);
  if (!chosen) return [];
  const { name, cells } = chosen;
  options.onSheets?.(names, name);
  if (candidates.length > 1) {
    onWarning?.(
      `Of the sheets ${describeValue(names)}, ${describeValue(name)} was read. The sheet option picks another.`,
    );
  }
  if (cells.uncalculatedRow > 0) {
    onWarning?.(
      `Formulas from row ${cells.uncalculatedRow} on have no saved result, and were read as empty. Saving the workbook from a spreadsheet adds them.`,
    );
  }
  return columnsOf(shared, cells, options);
}
