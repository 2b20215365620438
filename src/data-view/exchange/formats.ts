import { DelimitedParser, unguardFormula, writeDelimited } from './delimited.js';

/** A way to write data as text for the clipboard, a drag or a file, and to read it back. */
export interface DataFormat<Data> {
  readonly mimeType: string;
  serialize(data: Data): string;
  deserialize(text: string): Data;
}

/** Rows of cell texts. */
export type TextTable = readonly (readonly string[])[];

function delimitedFormat(mimeType: string, delimiter: string, lineEnd: string): DataFormat<TextTable> {
  return {
    mimeType,
    serialize: (rows) => writeDelimited(rows, delimiter, lineEnd),
    deserialize(text) {
      const rows: string[][] = [];
      const add = (row: string[]) => rows.push(row.length > 0 ? row.map(unguardFormula) : ['']);
      new DelimitedParser({ delimiter }, add).push(text, true);
      return rows;
    },
  };
}

/** Text as it is. */
export const textFormat: DataFormat<string> = {
  mimeType: 'text/plain',
  serialize: (text) => text,
  deserialize: (text) => text,
};

/** Comma-separated values. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export const csvFormat = delimitedFormat('text/csv', ',', '\r\n');

/** Tab-separated values, which spreadsheets copy and paste. Formulas are guarded as in `csvFormat`. */
export const tableFormat = delimitedFormat('text/plain', '\t', '\n');
