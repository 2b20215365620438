/**
 * Where a table is in a file is one decision. A reading names a part for every row: note, titles, units or record. Each
 * way to divide the lines offers its readings, all are priced alike, and the cheapest is taken.
 */

import type { ReadTableOptions } from '../options.js';
import { COMMENT, commonest, type SampleRow } from './evidence.js';
import { Shape } from './shape.js';

const MOST_UNIT_ROWS = 3;
const NO_TITLES = 2;
/** For having notes at all, unless they are comments or an empty line sets them apart. */
const PREAMBLE = 1;
/** For skipping the first row that could be the titles. */
const PASSED_OVER = 4;
const NO_RECORDS = 3;
/** A reading that costs less than this more than the cheapest is about as likely. */
export const DOUBT = 1.5;

/** A file's first rows, divided into cells in one way. */
export interface Division {
  readonly rows: readonly SampleRow[];
  /** What divides them, for a message, such as "commas". */
  readonly name?: string;
  /** How unusual the way is in itself. */
  readonly cost?: number;
  /** Whether rows of one cell can be its records. A delimiter that divides none of them is no delimiter. */
  readonly mayBeList?: boolean;
  /** The index of the table's first row, if dividing has shown it. */
  readonly start?: number;
}

export interface Reading<Way extends Division = Division> {
  readonly division: Way;
  readonly shape: Shape;
  /** The place in `division.rows` of the table's first row. Those before it are notes. */
  readonly top: number;
  /** How many rows are not records: none, or the titles and any rows of units. */
  readonly headings: number;
  readonly cost: number;
}

/** The lengths that the records might have. */
function widthsOf({ rows, mayBeList = true }: Division): Set<number> {
  const uncommented = rows.filter(({ cells: [first] }) => typeof first !== 'string' || !COMMENT.test(first));
  const lengths = (uncommented.length > 0 ? uncommented : rows)
    .map((row) => row.length)
    .filter((length) => mayBeList || length > 1);
  const likely = [commonest(lengths.slice(lengths.length >> 1)), commonest(lengths), lengths[0], lengths.at(-1)];
  return new Set(likely.filter((width) => width !== undefined));
}

function* readingsAs<Way extends Division>(
  division: Way,
  shape: Shape,
  { header, skipRows }: ReadTableOptions,
): Generator<Reading<Way>> {
  const { rows, start } = division;
  /** The cost of the rows from each place on, as records. */
  const records = new Float64Array(rows.length + 1);
  for (const [place, row] of [...rows.entries()].reverse())
    records[place] = (records[place + 1] ?? 0) + shape.asRecord(row);
  const isBeforeGap = (place: number) => (rows[place + 1]?.index ?? 0) > (rows[place]?.index ?? 0) + 1;

  let [notes, hasProse, isUnderTitles] = [division.cost ?? 0, false, false];
  let cheapest = Infinity;
  for (const [top, row] of rows.entries()) {
    const isApart = isBeforeGap(top - 1) && !isBeforeGap(top);
    // A comment as wide as the table, just above it, is as likely to be its titles.
    const isTitled = shape.width > 1 && rows[top - 1]?.length === shape.width;
    const above = notes + ((hasProse || isTitled) && !isApart ? PREAMBLE : 0);
    // The notes alone already cost more than a whole reading.
    if (notes > cheapest + DOUBT) return;
    if (row.index >= (start ?? 0)) {
      const offer = (headings: number, cost: number) => {
        const total = above + cost + (records[top + headings] ?? 0);
        cheapest = Math.min(cheapest, total);
        return { division, shape, top, headings, cost: total };
      };
      const isPinned = start !== undefined || skipRows !== undefined;
      // Told that there are no titles, it must not skip the row that looks like them.
      const mayLackTitles = header === undefined || (!header && (!isUnderTitles || isPinned));
      if (mayLackTitles) yield offer(0, NO_TITLES);
      let cost = header === false ? Infinity : shape.asTitles(row);
      if (cost < Infinity) yield offer(1, cost + (top > 0 && top + 1 === rows.length && hasProse ? NO_RECORDS : 0));
      const under =
        header === undefined ? rows.slice(top + 1, Math.min(top + 1 + MOST_UNIT_ROWS, rows.length - 1)) : [];
      for (const [place, units] of under.entries()) {
        if ((cost += shape.asUnits(units)) < Infinity) yield offer(place + 2, cost);
      }
      if (isPinned) return;
    }
    const isFirstTitles: boolean = !isUnderTitles && shape.couldBeTitles(row);
    notes += isFirstTitles ? PASSED_OVER / (isBeforeGap(top) ? 2 : 1) + row.residue : shape.asNote(row, isUnderTitles);
    hasProse ||= !shape.isComment(row);
    isUnderTitles ||= isFirstTitles;
  }
}

/** Every reading of the rows that the options allow and that could be the cheapest or near it. */
export function readingsOf<Way extends Division>(division: Way, options: ReadTableOptions): Reading<Way>[] {
  return [...widthsOf(division)].flatMap((width) => [
    ...readingsAs(division, new Shape(division.rows, width), options),
  ]);
}
