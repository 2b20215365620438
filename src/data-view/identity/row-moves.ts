/** How a change says where rows went. Everything that points at a row is carried through it by these. */

import { compareRows, firstIndex, type RowIndex } from '../indices.js';

/** `count` children of `parent`, from `index` on. */
export interface RowSpan {
  readonly parent: RowIndex;
  readonly index: number;
  readonly count: number;
}

/**
 * Given a parent as it was before the move, says where each of its children went: its new index, or -1
 * if it is gone. `null` means that they stayed.
 */
export type RowMoves = (parent: RowIndex) => RowMove | null;

export interface RowMove {
  (index: number): number;
  /** @internal Says that no row came or went, which spares a view from following each of them when all are selected. */
  readonly keepsAll?: boolean;
  /** @internal The same move as spans, if rows only came and went. */
  readonly shift?: RowShift;
  /** @internal The rows that no earlier row went to. */
  readonly arrivals?: () => number[];
}

export type Span = Omit<RowSpan, 'parent'>;

/** Ascending indices as the fewest spans. */
export function spansOf(indices: Iterable<number>): Span[] {
  const spans: { index: number; count: number }[] = [];
  for (const index of indices) {
    const last = spans.at(-1);
    if (last && last.index + last.count === index) last.count++;
    else spans.push({ index, count: 1 });
  }
  return spans;
}

export function indicesOf(spans: readonly Span[]): number[] {
  const indices: number[] = [];
  for (const { index, count } of spans) for (let at = 0; at < count; at++) indices.push(index + at);
  return indices;
}

/** How many rows come before each span, and then the total. */
function totalsOf(spans: readonly Span[]): number[] {
  let total = 0;
  return [0, ...spans.map(({ count }) => (total += count))];
}

/** Rows that came and went anywhere among siblings, while the rest kept their order. */
export class RowShift {
  readonly #removedBefore: number[];
  readonly #insertedBefore: number[];
  /** For each insertion, how many of the rows that stayed come before it. */
  readonly #seams: number[];

  /**
   * @param removed Ascending, by their old indices.
   * @param inserted Ascending, by their new indices.
   */
  constructor(
    readonly removed: readonly Span[],
    readonly inserted: readonly Span[],
  ) {
    this.#removedBefore = totalsOf(removed);
    this.#insertedBefore = totalsOf(inserted);
    this.#seams = inserted.map(({ index }, at) => index - (this.#insertedBefore[at] ?? 0));
  }

  static of(span: Span, isInsertion: boolean): RowShift {
    const spans = span.count > 0 ? [span] : [];
    return isInsertion ? new RowShift([], spans) : new RowShift(spans, []);
  }

  /** How many more rows there are. */
  get growth(): number {
    return (this.#insertedBefore.at(-1) ?? 0) - (this.#removedBefore.at(-1) ?? 0);
  }

  /** No row before this one has moved. */
  get start(): number {
    return Math.min(this.removed[0]?.index ?? Infinity, this.inserted[0]?.index ?? Infinity);
  }

  get move(): RowMove {
    return Object.assign((index: number) => this.newIndex(index), { shift: this });
  }

  /** -1 if the row is gone. */
  newIndex(index: number): number {
    const stayed = this.stayedBefore(index);
    if (this.stayedBefore(index + 1) === stayed) return -1;
    return stayed + (this.#insertedBefore[firstIndex(this.#seams, (seam) => seam > stayed)] ?? 0);
  }

  /** Where the gap before a row is now. Rows that were inserted in it come after. */
  newGap(index: number): number {
    const stayed = this.stayedBefore(index);
    return stayed + (this.#insertedBefore[firstIndex(this.#seams, (seam) => seam >= stayed)] ?? 0);
  }

  /** The new indices of the rows from `start` up to `end`, as runs. */
  *newRuns(start: number, end: number): Generator<[start: number, end: number]> {
    const last = this.stayedBefore(end);
    let from = this.stayedBefore(start);
    for (let at = firstIndex(this.#seams, (seam) => seam > from); from < last; at++) {
      const [to, offset] = [Math.min(last, this.#seams[at] ?? last), this.#insertedBefore[at] ?? 0];
      yield [from + offset, to + offset];
      from = to;
    }
  }

  private stayedBefore(index: number): number {
    const at = firstIndex(this.removed, (span) => span.index + span.count > index);
    return Math.min(index, this.removed[at]?.index ?? index) - (this.#removedBefore[at] ?? 0);
  }
}

/** The moves of one parent's children alone. */
export function movesUnder(parent: RowIndex, move: RowMove): RowMoves {
  return (row) => (compareRows(row, parent) === 0 ? move : null);
}

/** Where the gap before a row is after any move: beside a neighbour that is still there. */
export function followGap(move: RowMove, gap: number): number {
  if (move.shift) return move.shift.newGap(gap);
  const before = gap > 0 ? move(gap - 1) : -1;
  if (before >= 0) return before + 1;
  const after = move(gap);
  return after >= 0 ? after : gap;
}
