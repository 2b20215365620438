import { sameItems } from '../../traits/index.js';
import type { RowIndex } from '../indices.js';
import { KnownRows } from './known-rows.js';
import { matchRecords, type MatchRule } from './match-records.js';
import { comparable, isObject, sharedFields } from './record-values.js';
import type { RecordFinder, RowMark } from './row-marks.js';
import type { RowMoves, RowShift } from './row-moves.js';

interface RecordTree {
  top(): readonly unknown[];
  isFlat(): boolean;
  childrenOf(record: unknown): readonly unknown[] | null;
  keyReader(): ((record: unknown) => unknown) | null;
}

/** Stands for the parent of the top-level records. */
class Top {
  constructor(readonly records: readonly unknown[]) {}
}

/** A search of the whole table is quicker than making a map of it, up to about this many times. */
const MOST_SEARCHES = 16;

/** Which record is in which row of a table or a tree, now and as views last knew it. */
export class RecordIndex implements RecordFinder {
  readonly #known = new KnownRows({
    itemsOf: (parent) => (parent instanceof Top ? parent.records : this.tree.childrenOf(parent)),
    childOf: (_, record) => record,
    match: (before, after) => matchRecords(before, after, this.#rule),
  });
  #top: Top;
  #searches = 0;
  /** Rows by record, and by key, where `null` marks a key that several have. Dropped when rows move. */
  #byRecord: Map<unknown, RowIndex> | null = null;
  #byKey: Map<unknown, RowIndex | null> | null = null;
  readonly #keys = new Map<readonly unknown[], Set<unknown>>();

  constructor(private readonly tree: RecordTree) {
    this.#top = new Top(tree.top());
  }

  get #rule(): MatchRule {
    return { keyOf: this.tree.keyReader(), childrenOf: (record) => this.tree.childrenOf(record) };
  }

  at(row: RowIndex): unknown {
    let record = this.tree.top()[row[0] ?? -1];
    for (let depth = 1; depth < row.length; depth++) record = this.tree.childrenOf(record)?.[row[depth] ?? 0];
    return record;
  }

  /** Notes the children of a row, of which someone is about to know. */
  remember(parent: RowIndex): readonly unknown[] {
    const owner = this.#ownerOf(parent);
    return isObject(owner) ? this.#known.remember(owner) : [];
  }

  isAnnounced(row: RowIndex): boolean {
    return row.every((index, depth) => this.remember(row.slice(0, depth))[index] === this.at(row.slice(0, depth + 1)));
  }

  isTopAnnounced(): boolean {
    return sameItems(this.remember([]), this.tree.top());
  }

  shift(parent: RowIndex, shift: RowShift): void {
    const owner = this.#ownerOf(parent);
    if (isObject(owner)) this.#known.shift(owner, shift);
    this.#dropMaps();
  }

  forget(): void {
    this.#known.forget();
    this.#dropMaps();
  }

  /** Where the records that were known have gone. */
  catchUp(): RowMoves {
    this.#dropMaps();
    return this.#known.catchUp(this.#top, (this.#top = new Top(this.tree.top())));
  }

  /** Where this very object is. */
  rowOf(record: unknown): RowIndex | undefined {
    if (this.#byRecord && this.at(this.#byRecord.get(record) ?? []) === record) return this.#byRecord.get(record);
    if (this.#byRecord && !this.#byRecord.has(record)) return undefined;
    if (!this.#byRecord && this.#maySearch()) {
      const index = this.tree.top().indexOf(record);
      return index < 0 ? undefined : [index];
    }
    const rows = (this.#byRecord = new Map<unknown, RowIndex>());
    this.#visit((each, row) => rows.set(each, row));
    return rows.get(record);
  }

  find({ record, row, isGone, hadTwin }: RowMark): RowIndex | null {
    const found = this.rowOf(record) ?? (hadTwin ? null : this.#rowWithKeyOf(record));
    if (found || isGone) return found ?? null;
    // The page has put a copy in the record's place, and said only that values have changed.
    const other = this.at(row);
    const isNew = other !== undefined && !this.remember(row.slice(0, -1)).includes(other);
    return isNew && matchRecords([record], [other], this.#rule)(0) === 0 ? row : null;
  }

  hasKeyOf(record: unknown, parent: RowIndex): boolean {
    const key = this.#keyOf(record);
    const siblings =
      key === null ? null : parent.length === 0 ? this.tree.top() : this.tree.childrenOf(this.at(parent));
    if (!siblings) return false;
    if (!this.#keys.has(siblings)) {
      if (this.#maySearch()) return siblings.some((each) => this.#keyOf(each) === key);
      this.#keys.set(siblings, new Set(siblings.map((each) => this.#keyOf(each))));
    }
    return this.#keys.get(siblings)?.has(key) ?? false;
  }

  recognise(records: readonly unknown[], rows: readonly number[]): (index: number) => number {
    const top = this.tree.top();
    const arrivals = rows.map((index) => top[index]);
    const move = matchRecords(records, arrivals, { ...this.#rule, isUnordered: true });
    return (index) => rows[move(index)] ?? -1;
  }

  /** Whether two records have their key in common, or all of their values, or any besides that of `read`. */
  isAlike(record: unknown, copy: unknown, read: (record: unknown) => unknown): boolean {
    if (this.#keyOf(record) !== null) return true;
    const fields = sharedFields([record], [copy], this.#rule.childrenOf);
    const shared = fields.filter((field) => field(record) === field(copy));
    const own = comparable(read(record));
    const telling = shared.filter((field) => field(record) !== null).length;
    return shared.length === fields.length || telling > Number(own !== null && own === comparable(read(copy)));
  }

  #maySearch(): boolean {
    return this.tree.isFlat() && ++this.#searches <= MOST_SEARCHES;
  }

  #ownerOf(parent: RowIndex): unknown {
    return parent.length === 0 ? this.#top : this.at(parent);
  }

  #keyOf(record: unknown): unknown {
    return isObject(record) ? comparable(this.tree.keyReader()?.(record)) : null;
  }

  #rowWithKeyOf(record: unknown): RowIndex | null {
    const key = this.#keyOf(record);
    if (key === null) return null;
    if (!this.#byKey && this.#maySearch()) {
      const [top, hasKey] = [this.tree.top(), (each: unknown) => this.#keyOf(each) === key];
      const index = top.findIndex(hasKey);
      return index >= 0 && index === top.findLastIndex(hasKey) ? [index] : null;
    }
    if (!this.#byKey) {
      const rows = (this.#byKey = new Map<unknown, RowIndex | null>());
      this.#visit((each, row) => rows.set(this.#keyOf(each), rows.has(this.#keyOf(each)) ? null : row));
    }
    const row = this.#byKey.get(key);
    return row && this.#keyOf(this.at(row)) === key ? row : null;
  }

  #visit(visit: (record: unknown, row: RowIndex) => unknown): void {
    const seen = new Set<unknown>();
    const pending: [readonly unknown[], RowIndex][] = [[this.tree.top(), []]];
    for (const [records, parent] of pending) {
      records.forEach((record, index) => {
        const [row, children] = [[...parent, index], this.tree.childrenOf(record)];
        visit(record, row);
        if (children && !seen.has(children)) pending.push([children, row]);
        seen.add(children);
      });
    }
  }

  #dropMaps(): void {
    this.#byRecord = this.#byKey = null;
    this.#keys.clear();
    this.#searches = 0;
  }
}
