import type { AbstractDataModel } from './abstract-data-model.js';
import type { RowMark, RowMarks } from './identity/row-marks.js';
import { RowShift, spansOf } from './identity/row-moves.js';
import { trackerOf } from './identity/tracker.js';
import { compareRows, firstIndex, type RowIndex } from './indices.js';
import { ALLOW_CHILDREN, SHIFT_ROWS, type RowStore } from './models/row-store.js';

export type RowSetModel = AbstractDataModel & RowStore;

interface Entry {
  /** The row or, while it is out, the gap that it left. */
  readonly mark: RowMark;
  /** Set while it is out. */
  out: Out | null;
}

interface Out {
  readonly record: unknown;
  /** `null` at the top level. */
  readonly parent: RowMark | null;
  readonly riders: Rider[];
}

/** Another's mark that goes back with a row: it was on the row, on the one at `path` under it or, with none, on the gap after it. */
type Rider = [mark: RowMark, path: RowIndex | null];

const isUnder = (row: RowIndex, above: RowIndex) => compareRows(row.slice(0, above.length), above) === 0;

/** Rows that a command takes out of a model and puts back, while others come, go and move around them. */
export class RowSet {
  readonly #marks: RowMarks;
  /** In the order that they last had in the model. */
  #entries: Entry[] = [];

  private constructor(private readonly model: RowSetModel) {
    this.#marks = trackerOf(model).marks;
  }

  static inside(model: RowSetModel, rows: RowIndex[]): RowSet {
    const set = new RowSet(model);
    let last: RowIndex | undefined;
    for (const row of rows.sort(compareRows))
      if (!last || !isUnder(row, last)) set.#entries.push({ mark: set.#marks.at((last = row)), out: null });
    return set;
  }

  /** Records that are to go before the row at `place`. */
  static outside(model: RowSetModel, place: RowIndex, records: readonly unknown[]): RowSet {
    const set = new RowSet(model);
    const parent = set.#markParent(place);
    set.#entries = records.map((record) => {
      const mark = Object.assign(set.#marks.at(place), { isGone: true, isUnsure: false, record: undefined });
      return { mark, out: { record, parent, riders: [] } };
    });
    return set;
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** A row that has gone in the meantime is left to whoever took it. */
  takeOut(): void {
    const isIn = ({ mark }: Entry) => this.#marks.locate(mark) !== null;
    const entries = this.#entries.filter((entry) => !entry.out && isIn(entry));
    this.#entries = entries.sort((a, b) => compareRows(a.mark.row, b.mark.row));
    const riders = this.#ridersOf(entries);

    for (const siblings of bySiblings(entries)) {
      const [{ row }] = siblings.map(({ mark }) => mark) as [RowMark];
      const parent = this.#markParent(row);
      const shift = new RowShift(spansOf(siblings.map(({ mark }) => mark.row.at(-1) ?? 0)), []);
      const records = this.model[SHIFT_ROWS](row.slice(0, -1), shift, []);
      siblings.forEach((entry, at) => (entry.out = { record: records[at], parent, riders: riders.get(entry) ?? [] }));
    }
  }

  /** A record that has come back in the meantime is not put in twice. */
  putIn(): void {
    for (const entry of this.#entries) if (this.#marks.locate(entry.mark)) entry.out = null;
    const groups = new Map<RowMark | null, [Entry, Out][]>();
    for (const entry of this.#entries) {
      const { out } = entry;
      if (out && !groups.get(out.parent)?.push([entry, out])) groups.set(out.parent, [[entry, out]]);
    }
    for (const [parentMark, siblings] of groups) {
      const parent = parentMark ? this.#marks.locate(parentMark) : [];
      // A server may leave an empty list out.
      if (parent) this.model[ALLOW_CHILDREN]?.(parent);
      if (parent && this.model.canHaveChildren(parent)) this.#insert(parent, siblings);
    }
  }

  #insert(parent: RowIndex, siblings: [Entry, Out][]): void {
    const count = this.model.getRowCount(parent);
    const gapOf = ([{ mark }]: [Entry, Out]) => Math.min(mark.row.at(-1) ?? 0, count);
    const indices = siblings.sort((a, b) => gapOf(a) - gapOf(b)).map((each, at) => gapOf(each) + at);
    const records = siblings.map(([, { record }]) => record);
    const seat = () => {
      for (const [at, [entry, { riders }]] of siblings.entries()) {
        const index = indices[at] ?? 0;
        this.#marks.seat(entry.mark, [...parent, index]);
        for (const [mark, path] of riders) {
          if (!mark.isGone) continue;
          if (path) this.#marks.seat(mark, [...parent, index, ...path]);
          else mark.moveTo([...parent, index + 1]);
        }
        entry.out = null;
      }
    };
    trackerOf(this.model).changeThen(
      () => this.model[SHIFT_ROWS](parent, new RowShift([], spansOf(indices)), records),
      seat,
    );
  }

  #ridersOf(entries: readonly Entry[]): Map<Entry, Rider[]> {
    const riders = new Map<Entry, Rider[]>();
    for (const mark of this.#marks.all()) {
      const row = mark.isGone ? mark.row.with(-1, (mark.row.at(-1) ?? 0) - 1) : mark.row;
      const entry = entries[firstIndex(entries, (each) => compareRows(each.mark.row, row) > 0) - 1];
      if (!entry || entry.mark === mark || !isUnder(row, entry.mark.row)) continue;
      const path = row.slice(entry.mark.row.length);
      if (mark.isGone && path.length > 0) continue;
      const rider: Rider = [mark, mark.isGone ? null : path];
      if (!riders.get(entry)?.push(rider)) riders.set(entry, [rider]);
    }
    return riders;
  }

  #markParent(row: RowIndex): RowMark | null {
    return row.length > 1 ? this.#marks.at(row.slice(0, -1)) : null;
  }
}

function bySiblings(entries: readonly Entry[]): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const parent = entry.mark.row.slice(0, -1).join();
    if (!groups.get(parent)?.push(entry)) groups.set(parent, [entry]);
  }
  return [...groups.values()];
}
