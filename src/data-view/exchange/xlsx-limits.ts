import { describeValue } from '../../traits/index.js';
import { DataViewGetError } from '../errors.js';

const [MOST_ROWS, MOST_COLUMNS] = [1_048_575, 16_384];
const SHEET_NAME = /^(?!')[^\p{Cc}\\/?*:[\]]+(?<!')$/u;

function checkCount(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new DataViewGetError(
    `The table has more than the ${limit.toLocaleString('en')} ${what} that a sheet in Excel holds. CSV has no such limit.`,
  );
}

export const checkRowCount = (count: number) => checkCount(count, MOST_ROWS, 'rows under its titles');
export const checkColumnCount = (count: number) => checkCount(count, MOST_COLUMNS, 'columns');

export function checkSheetName(name: string): void {
  if (name.length <= 31 && SHEET_NAME.test(name)) return;
  throw new DataViewGetError(
    `A sheet cannot be named ${describeValue(name)}. Excel takes 1 to 31 characters, none of \\ / ? * : [ ] and no ' at either end.`,
  );
}
