import { describeValue } from '../traits/index.js';
import { checkAnchor, readMargins, splitOptions, type LayoutMargins } from './arguments.js';
import { boxHelper, type BoxHelper } from './box-helper.js';
import type { ConstraintSource } from './deferred.js';
import { LayoutError } from './errors.js';
import { checkNumber, type LinearExpression } from './expression.js';
import { isConstrainable, type AnchorName, type Constrainable } from './layout-box.js';
import { chain, DOWNWARDS, nestedConstraints, RIGHTWARDS, type Direction } from './sequence.js';
import { DEFAULT_SPACING, EqSpacer, FlexSpacer } from './spacers.js';

/** The cells of one row. An item in several neighbouring cells spans them, and `null` leaves one empty. */
export type GridRow = readonly (Constrainable | null)[];

export interface GridOptions {
  readonly rowSpacing?: number;
  readonly columnSpacing?: number;
  /** An anchor to keep level along each row, among the items that span no other row. */
  readonly rowAlign?: AnchorName;
  /** An anchor to keep in line down each column, among the items that span no other column. */
  readonly columnAlign?: AnchorName;
  readonly margins?: LayoutMargins;
}

/** The first and last row, or column, that each item is in. */
type Spans = Map<Constrainable, { first: number; last: number }>;

function findSpans(rows: readonly GridRow[]): [rows: Spans, columns: Spans] {
  const rowSpans: Spans = new Map();
  const columnSpans: Spans = new Map();
  for (const [rowIndex, row] of rows.entries()) {
    if (!Array.isArray(row))
      throw new LayoutError(`Row ${rowIndex + 1} of grid() must be an array, not ${describeValue(row)}.`);
    for (const [columnIndex, item] of (row as GridRow).entries()) {
      if (item === null) continue;
      if (!isConstrainable(item)) {
        const where = `Row ${rowIndex + 1}, column ${columnIndex + 1} of grid()`;
        throw new LayoutError(`${where} must be a component, a box or null, not ${describeValue(item)}.`);
      }
      extend(rowSpans, item, rowIndex);
      extend(columnSpans, item, columnIndex);
    }
  }
  for (const [item, { first, last }] of rowSpans) {
    const across = columnSpans.get(item) ?? { first: 0, last: 0 };
    for (const [index, row] of rows.slice(first, last + 1).entries()) {
      if (row.slice(across.first, across.last + 1).every((other) => other === item || other === null)) continue;
      throw new LayoutError(`An item of grid() spans cells of row ${first + index + 1} that another item is in.`);
    }
  }
  return [rowSpans, columnSpans];
}

function extend(spans: Spans, item: Constrainable, index: number): void {
  const { first = index, last = index } = spans.get(item) ?? {};
  spans.set(item, { first: Math.min(first, index), last: Math.max(last, index) });
}

/** Places each item between two of `lines`. Half the spacing lies on each side of an inner line. */
function between(
  lines: readonly LinearExpression[],
  spans: Spans,
  direction: Direction,
  spacing: number,
): ConstraintSource {
  const flush = new EqSpacer(0);
  const gapAt = (line: number) => (line === 0 || line === lines.length - 1 ? flush : new FlexSpacer(spacing / 2));
  return [
    lines.slice(1).map((line, index) => lines[index]?.[direction.backwards ? 'ge' : 'le'](line) ?? null),
    [...spans].map(([item, { first, last }]) =>
      chain([lines[first] ?? null, gapAt(first), item, gapAt(last + 1), lines[last + 1] ?? null], direction, flush),
    ),
  ];
}

function aligned(spans: Spans, anchor: AnchorName | undefined): ConstraintSource {
  if (anchor === undefined) return null;
  const leaders = new Map<number, Constrainable>();
  return [...spans].map(([item, { first, last }]) => {
    if (first !== last) return null;
    const leader = leaders.get(first);
    leaders.set(first, leader ?? item);
    return leader?.[anchor].eq(item[anchor]) ?? null;
  });
}

/**
 * Rows of items, from the top down, in columns that line up.
 *
 * @example
 * grid([title, title], [label, field], { columnSpacing: 4, rowAlign: 'vCenter' });
 */
export function grid(...args: readonly GridRow[] | readonly [...GridRow[], GridOptions]): BoxHelper {
  const known = ['rowSpacing', 'columnSpacing', 'rowAlign', 'columnAlign', 'margins'] as const;
  const [rows, options] = splitOptions<GridRow, GridOptions>('grid', args, known);
  const [rowSpans, columnSpans] = findSpans(rows);
  const rowSpacing = checkNumber(options.rowSpacing ?? DEFAULT_SPACING, 'rowSpacing');
  const columnSpacing = checkNumber(options.columnSpacing ?? DEFAULT_SPACING, 'columnSpacing');
  const [rowAlign, columnAlign] = [options.rowAlign, options.columnAlign].map((name) => name && checkAnchor(name));
  const margins = readMargins(options.margins);
  const columnCount = rows.reduce((most, row) => Math.max(most, row.length), 0);

  return boxHelper('grid', (box) => {
    if (rowSpans.size === 0) return null;
    const inner = (name: string, count: number) =>
      Array.from({ length: count - 1 }, (_, index) => box.variable(`${name}${index + 1}`));
    const rowLines = [box.top.minus(margins.top), ...inner('row', rows.length), box.bottom.plus(margins.bottom)];
    const columnLines = [box.left.plus(margins.left), ...inner('column', columnCount), box.right.minus(margins.right)];
    return [
      between(rowLines, rowSpans, DOWNWARDS, rowSpacing),
      between(columnLines, columnSpans, RIGHTWARDS, columnSpacing),
      aligned(rowSpans, rowAlign),
      aligned(columnSpans, columnAlign),
      nestedConstraints(rowSpans.keys()),
    ];
  });
}
