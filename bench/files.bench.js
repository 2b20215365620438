// Reading and writing each format at two sizes, of which the second is ten times the first.

import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { ColumnTableDataModel, DateValue, readTable, writeCsv, writeXlsx } from 'enable-elements/data-view';
import { heapSize, inBackground, rounded, seededRandom } from './measure.js';

function columnsOf(length) {
  const random = seededRandom();
  return {
    Id: Float64Array.from({ length }, (_, index) => index),
    Site: Array.from({ length }, (_, index) => `Site ${index % 500}`),
    Depth: Float64Array.from({ length }, () => Math.round(random() * 1e7) / 1e3),
    Day: Array.from({ length }, (_, index) => new Date(Date.UTC(2024, 0, 1 + (index % 366)))),
    Note: Array.from({ length }, () => `a, ${random().toString(36).slice(2)}`),
  };
}

export default async function () {
  const results = [];
  for (const [rows, isWarmUp] of [[3000, true], [30_000], [300_000]]) {
    const columns = columnsOf(rows);
    const model = new ColumnTableDataModel({
      columns: Object.entries(columns).map(([title, values]) => ({
        title,
        values,
        valueType: title === 'Day' ? new DateValue() : undefined,
      })),
    });
    const measure = async (workload, action) => {
      let result;
      const before = await heapSize();
      const { ms, longest } = await inBackground(async () => (result = await action()));
      const MB = ((await heapSize()) - before) / 1e6;
      if (!isWarmUp) results.push({ workload, rows, ms: rounded(ms), longest: rounded(longest), MB: rounded(MB) });
      return result;
    };
    const files = {
      CSV: await measure('write CSV', () => writeCsv(model)),
      xlsx: await measure('write xlsx', () => writeXlsx(model)),
      Arrow: new Blob([tableToIPC(tableFromArrays(columns), { format: 'file' })]),
    };
    const tables = [];
    for (const [format, file] of Object.entries(files)) {
      tables.push(await measure(`read ${format}`, () => readTable(file)));
      if (tables.at(-1).getRowCount([]) !== rows) throw new Error(`Rows were lost from ${format}.`);
    }
  }
  return results.sort((a, b) => a.workload.localeCompare(b.workload));
}
