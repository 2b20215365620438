/**
 * Rows that something must find again later, such as an undo step or a draft. Each is moved at once by every
 * change, so a mark holds one row and never an earlier state of the table.
 */

import { compareRows, type RowIndex } from '../indices.js';
import { followGap, type RowMoves } from './row-moves.js';

export class RowMark {
  /** Once it is gone, `row` is the gap that it left. */
  isGone = false;
  /** The model has changed and not said where its rows went, so `row` cannot be carried any further. */
  isUnsure = false;
  /** In a model of records, the latest object that was this record. */
  record: unknown;
  /** Another record had its key when it went, so that key does not lead back to it. */
  hadTwin = false;
  /** Can refuse to follow a copy that is too unlike the record. */
  accepts: ((record: unknown, copy: unknown) => boolean) | null = null;

  /** @param group The tracker holds a group weakly, and its marks keep it alive. */
  constructor(
    public row: RowIndex,
    readonly group: Group,
  ) {}

  moveTo(row: RowIndex): void {
    this.row = row;
    this.group.last = Math.max(this.group.last, row[0] ?? 0);
  }
}

/** Marks made together. A weak reference to each of a million pasted rows would cost more than the rows. */
interface Group {
  readonly marks: RowMark[];
  /** None is past this top-level row, so rows that arrive after it cost nothing. */
  last: number;
}

/** What a model whose rows are objects can tell of them. */
export interface RecordFinder {
  /** `undefined` if there is no such row, or it is not loaded. */
  at(row: RowIndex): unknown;
  /** False if the page has put another record in the row, and not said so yet. */
  isAnnounced(row: RowIndex): boolean;
  /** Where a record is that has left its mark, which gives the hint. */
  find(mark: RowMark): RowIndex | null;
  /** Whether one of a row's children has a record's key. */
  hasKeyOf(record: unknown, parent: RowIndex): boolean;
  /** Which of some top-level rows each record has come back as, or -1. */
  recognise(records: readonly unknown[], rows: readonly number[]): (index: number) => number;
}

export class RowMarks {
  records: RecordFinder | null = null;
  #groups: WeakRef<Group>[] = [];
  #open: Group | null = null;

  /** @param isShared Whether the mark last made will do, if it is of the same row, as for the cells of a paste. */
  at(row: RowIndex, isShared = false): RowMark {
    if (!this.#open) this.#groups.push(new WeakRef((this.#open = { marks: [], last: 0 })));
    const previous = this.#open.marks.at(-1);
    if (isShared && previous && compareRows(previous.row, row) === 0) return previous;
    const mark = new RowMark(row, this.#open);
    this.#open.marks.push(mark);
    this.seat(mark, [...row]);
    return mark;
  }

  closeGroup(): void {
    this.#open = null;
  }

  seat(mark: RowMark, row: RowIndex): void {
    mark.moveTo(row);
    mark.isGone = mark.hadTwin = false;
    mark.record = this.records?.at(row);
    mark.isUnsure = this.records?.isAnnounced(row) === false;
  }

  /** Where a mark's row is, or `null` if the model does not have it now. */
  locate(mark: RowMark): RowIndex | null {
    if (!this.records || mark.record === undefined) return mark.isGone || mark.isUnsure ? null : mark.row;
    if (!mark.isGone && this.records.at(mark.row) === mark.record) return mark.row;
    const row = this.records.find(mark);
    if (row && this.records.at(row) !== undefined) this.seat(mark, row);
    return row;
  }

  /** Every mark that is still wanted. */
  *all(): Generator<RowMark> {
    for (const { marks } of this.#live()) yield* marks;
  }

  follow(moves: RowMoves | null, parent?: RowIndex): void {
    const start = parent?.length === 0 ? (moves?.(parent)?.shift?.start ?? 0) : 0;
    const strays: RowMark[] = [];
    for (const group of this.#live()) {
      if (group.last < start) continue;
      group.last = 0;
      for (const mark of group.marks) {
        if (mark.isGone && mark.row.length === 1) strays.push(mark);
        if (mark.isUnsure && this.records) this.#seek(mark);
        else if (moves) this.#move(mark, moves, !parent);
        else mark.isUnsure = true;
        group.last = Math.max(group.last, mark.row[0] ?? 0);
      }
    }
    if (!parent && strays.length > 0) this.#welcome(strays, moves?.([])?.arrivals?.() ?? []);
  }

  #live(): Group[] {
    const groups = this.#groups.map((ref) => ref.deref());
    if (groups.includes(undefined)) this.#groups = this.#groups.filter((_, at) => groups[at]);
    return groups.filter((group) => group !== undefined);
  }

  #seek(mark: RowMark): void {
    const row = this.locate(mark);
    if (row) this.seat(mark, row);
    else [mark.isGone, mark.isUnsure] = [true, false];
  }

  #move(mark: RowMark, moves: RowMoves, mayBeCopy: boolean): void {
    const old = mark.row;
    let isLost = false as boolean;
    mark.row = old.map((index, depth) => {
      const move = isLost ? null : moves(depth === 0 ? [] : old.slice(0, depth));
      if (!move) return index;
      const to = mark.isGone && depth === old.length - 1 ? -1 : move(index);
      isLost = to < 0;
      return isLost ? followGap(move, index) : to;
    });
    if (isLost && !mark.isGone) mark.hadTwin = this.records?.hasKeyOf(mark.record, mark.row.slice(0, -1)) ?? false;
    mark.isGone ||= isLost;
    const copy = mayBeCopy && !mark.isGone ? this.records?.at(mark.row) : undefined;
    if (copy === undefined || copy === mark.record) return;
    if (mark.accepts?.(mark.record, copy) ?? true) mark.record = copy;
    else mark.isGone = true;
  }

  /** Finds the records that are back, as they are when a table was emptied while it was fetched again. */
  #welcome(strays: readonly RowMark[], arrivals: readonly number[]): void {
    if (!this.records || arrivals.length === 0) return;
    const numbers = new Map<unknown, number>();
    for (const { record } of strays) numbers.set(record, numbers.get(record) ?? numbers.size);
    const rowOf = this.records.recognise([...numbers.keys()], arrivals);
    for (const mark of strays) {
      const index = rowOf(numbers.get(mark.record) ?? 0);
      if (index >= 0) this.seat(mark, [index]);
    }
  }
}
