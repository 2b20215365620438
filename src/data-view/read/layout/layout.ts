/** Taking the cheapest reading of a file, and saying what it skipped and what else it could have been. */

import { describeValue } from '../../../traits/index.js';
import { dataViewLabels } from '../../labels.js';
import { plainText } from '../../value-types/abstract-value-type.js';
import type { ReadTableOptions } from '../options.js';
import { isBlank, type Cells } from './evidence.js';
import { DOUBT, type Division, type Reading } from './readings.js';
import { withUnits } from './units.js';

export interface Layout<Way extends Division = Division> {
  /** The titles. There are none if the table has none. */
  readonly header: Cells;
  /** The index of the first row of data. */
  readonly start: number;
  /** There is none if the file has no rows. */
  readonly reading?: Reading<Way>;
}

/** The number, from 1, of the row that is `below` rows under the table's first. */
const rowNumber = ({ division, top }: Reading, below = 0) => (division.rows[top + below]?.index ?? 0) + 1;

/** What a reading does that loses or moves a row. */
function* remarksOn(reading: Reading, options: ReadTableOptions): Generator<string> {
  const { division, top, headings } = reading;
  for (const [place, { index, cells }] of division.rows.slice(0, top).entries()) {
    const text = describeValue(cells.flatMap((cell) => (isBlank(cell) ? [] : plainText(cell))).join(' '));
    const advice = place === 0 ? ' The skipRows option settles where the table begins.' : '';
    yield `Row ${index + 1}, ${text}, is above the table and was skipped.${advice}`;
  }
  for (let below = 1; below < headings; below++)
    yield `Row ${rowNumber(reading, below)} was read as units, and joined to the titles. With the header option, it is data.`;
  if (headings === 0 && options.header === undefined)
    yield `Row ${rowNumber(reading)} holds values, so it was read as data and not as titles. The header option settles it.`;
}

/** How a rival differs from the reading that was taken, unless the remarks on that have said so. */
function doubtAbout(taken: Reading, rival: Reading): string | null {
  const [name, other] = [taken.division.name, rival.division.name];
  if (name !== other) {
    const how = name ? `was split at ${name}` : 'was read as one column';
    const otherwise = other ? `${other} ${name ? 'would fit too' : 'could divide it'}` : 'it could be one column';
    return `The file ${how}, but ${otherwise}. The delimiter option settles it.`;
  }
  if (rival.division !== taken.division) return null;
  if (rival.top > taken.top && taken.top === 0 && taken.headings === 1)
    return `Row ${rowNumber(taken)} was read as titles, but the table could begin at row ${rowNumber(rival)}. The skipRows option settles it.`;
  if (rival.top !== taken.top || taken.headings === 0) return null;
  if (rival.headings === 0)
    return `Row ${rowNumber(taken)} was read as titles, but it could be data. The header option settles it.`;
  if (rival.headings <= taken.headings) return null;
  return `Row ${rowNumber(taken, taken.headings)} was read as data, but it could be units. The header option settles it.`;
}

export function chooseLayout<Way extends Division>(
  readings: readonly Reading<Way>[],
  options: ReadTableOptions,
): Layout<Way> {
  const [reading, ...others] = readings.toSorted((a, b) => a.cost - b.cost);
  if (!reading) {
    if (options.skipRows) options.onWarning?.(`No row is left after the ${options.skipRows} that skipRows skips.`);
    return { header: [], start: options.skipRows ?? 0 };
  }
  const doubts = others.filter(({ cost }) => cost < reading.cost + DOUBT).map((rival) => doubtAbout(reading, rival));
  for (const message of [...new Set(doubts), ...remarksOn(reading, options)]) if (message) options.onWarning?.(message);

  const headings = reading.division.rows.slice(reading.top, reading.top + reading.headings);
  const [titles = [], ...units] = headings.map((row) => row.cells);
  const start = headings.length > 0 ? rowNumber(reading, headings.length - 1) : rowNumber(reading) - 1;
  return { header: withUnits(titles, units), start, reading };
}

/** A different title for each of `count` columns. */
export function titlesOf(header: Cells, count: number): string[] {
  const given = Array.from({ length: count }, (_, index) => {
    const cell = header[index];
    return (cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : plainText(cell)).trim();
  });
  const reserved = new Set(given);
  const copies = new Map<string, number>();
  return given.map((text, index) => {
    const base = text || dataViewLabels.untitledColumn(index + 1);
    let copy = copies.get(base) ?? (text === '' && reserved.has(base) ? 1 : 0);
    let title = base;
    if (copy++ > 0) while (reserved.has((title = `${base} (${copy})`))) copy++;
    copies.set(base, copy);
    return title;
  });
}
