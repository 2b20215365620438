/** Columns from formats whose cells already have types. Text in them stays text. */

import { TableColumn } from '../models/column-table-data-model.js';
import { plainText } from '../value-types/abstract-value-type.js';
import { DateValue } from '../value-types/date-value.js';
import { anyNumberValue, inferValueType } from '../value-types/infer-value-type.js';
import { extentOf, findLayout, titlesOf } from './layout.js';
import { checkCells } from './limits.js';
import type { ReadTableOptions } from './options.js';

export function typedColumn(title: string, cells: readonly unknown[], options: ReadTableOptions): TableColumn {
  const asText = options.textColumns?.includes(title) ?? false;
  const values = cells.map((cell) => {
    if (cell instanceof Date) return asText ? cell.toISOString() : cell;
    return cell !== null && (asText || typeof cell === 'object') ? plainText(cell) : (cell ?? null);
  });
  const present = values.filter((value) => value !== null);
  if (present.length > 0 && present.every((value) => typeof value === 'number')) {
    const numbers = Float64Array.from(values, (value) => (value as number | null) ?? NaN);
    return new TableColumn({ title, values: numbers, valueType: anyNumberValue() });
  }
  const hasDates = present.some((value) => value instanceof Date);
  const isMixed = present.some((value) => typeof value !== typeof present[0]);
  return new TableColumn({
    title,
    values,
    valueType: hasDates ? new DateValue() : inferValueType(isMixed ? [''] : present),
  });
}

/** From rows of cells, with a header and perhaps a title above it. */
export function columnsOfRows(rows: readonly (readonly unknown[])[], options: ReadTableOptions): TableColumn[] {
  const { header, start } = findLayout(rows.slice(0, 300 + (options.skipRows ?? 0)), options);
  const body = rows.slice(start).filter((row) => extentOf(row) > 0);
  const width = body.reduce((most, row) => Math.max(most, extentOf(row)), extentOf(header));
  checkCells(body.length, width, options);
  // A table on a sheet often begins some columns in.
  let margin = 0;
  while (margin < width && [header, ...body].every((row) => (row[margin] ?? null) === null)) margin++;
  return titlesOf(header.slice(margin), width - margin).map((title, index) =>
    typedColumn(
      title,
      body.map((row) => row[margin + index]),
      options,
    ),
  );
}
