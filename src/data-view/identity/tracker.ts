/**
 * A model has five events, and may say more about one than its observers are told. Its tracker turns them into
 * one description of where rows and columns went, and hands that to everything that points into the model,
 * before any observer could ask about it.
 */

import type { ColumnIndex, ItemRange, RowIndex } from '../indices.js';
import { matchColumns, type ColumnMove, type ColumnKey } from './match-columns.js';
import { RowMarks } from './row-marks.js';
import { movesUnder, RowShift, type RowMoves, type RowSpan } from './row-moves.js';

export const MODEL_EVENTS = ['valuesChanged', 'structureChanged', 'rowsInserted', 'rowsRemoved', 'rowsMoved'] as const;

type RowsEvent = Exclude<(typeof MODEL_EVENTS)[number], 'valuesChanged'>;

export interface Movement {
  /** `null` if nothing is known of where rows went. */
  readonly moves: RowMoves | null;
  /** Given if rows only came or went, and all under this parent. */
  readonly parent?: RowIndex;
  /** Every row that stayed has the values that it had. */
  readonly keepsValues?: boolean;
  /** Given if columns came, went or changed places. */
  readonly columns?: ColumnMove;
}

export interface RowsChange extends Movement {
  readonly event: RowsEvent;
  readonly detail: unknown;
}

export interface ModelFollower {
  valuesChanged(range: ItemRange): void;
  rowsChanged(change: RowsChange): void;
}

/** Told which rows a model is about to write or remove or, with `null`, that it is about to take other data. */
export type ChangeWarning = (rows: readonly RowIndex[] | null) => void;

/** What a tracker needs of its model. */
export interface TrackedModel {
  getColumnCount(): number;
  getValue(row: RowIndex, column: ColumnIndex): unknown;
  fire(event: never, detail?: unknown): void;
}

/** Past this many, the columns of a model go by their place. */
const MOST_TITLES = 10_000;

/** How many changes are being handed out, one inside another. */
let depth = 0;
const postponed: (() => void)[] = [];

/** Runs `action` once every follower is up to date. A page's listener must wait for that, as it may change the model. */
export function whenFollowed(action: () => void): void {
  if (depth > 0) postponed.push(action);
  else action();
}

export class Tracker {
  readonly marks = new RowMarks();
  readonly warnings = new Set<ChangeWarning>();
  /** What tells the columns apart, the row header first. The default is their titles. */
  readColumns: (() => readonly ColumnKey[]) | null = null;
  /** Weak: a view follows its model even while it is out of the page, and can still be collected. */
  #followers: WeakRef<ModelFollower>[] = [];
  #columns: readonly ColumnKey[] | null = null;
  #explanation: Movement | null = null;
  #then: (() => void) | null = null;

  constructor(private readonly model: TrackedModel) {}

  add(follower: ModelFollower): void {
    this.delete(follower);
    this.#followers.push(new WeakRef(follower));
  }

  /** Also forgets those that were collected. */
  delete(follower: ModelFollower): void {
    this.#followers = this.#followers.filter((ref) => (ref.deref() ?? follower) !== follower);
  }

  /** Starts to follow the columns. Until something points at one, their titles need not be read. */
  watchColumns(): void {
    this.#columns ??= this.#columnKeys();
  }

  /** Says what the next event, which is about to be fired, comes to. The first word counts. */
  explain(movement: Movement): void {
    this.#explanation ??= movement;
  }

  /** Fires the finest event that describes `shift`. */
  announce(parent: RowIndex, shift: RowShift): void {
    const [span, ...others] = [...shift.removed, ...shift.inserted];
    if (!span) return;
    if (others.length === 0) {
      this.model.fire((shift.growth > 0 ? 'rowsInserted' : 'rowsRemoved') as never, { ...span, parent });
      return;
    }
    const moves = movesUnder(parent, shift.move);
    this.explain({ moves, parent, keepsValues: true });
    this.model.fire('rowsMoved' as never, moves);
  }

  /** Makes a change, and calls `then` as soon as the marks have followed it, before a listener can make another. */
  changeThen(change: () => unknown, then: () => void): void {
    this.#then = then;
    try {
      change();
    } finally {
      this.#then = null;
    }
  }

  warn(rows: () => readonly RowIndex[] | null): void {
    for (const warning of [...this.warnings]) warning(rows());
  }

  tell(event: (typeof MODEL_EVENTS)[number], detail: unknown): void {
    depth++;
    try {
      this.marks.closeGroup();
      const change = event === 'valuesChanged' ? null : this.#describe(event, detail);
      if (change) {
        this.marks.follow(change.moves, change.parent);
        this.#then?.();
        this.#then = null;
      }
      for (const ref of this.#followers) {
        if (change) ref.deref()?.rowsChanged(change);
        else ref.deref()?.valuesChanged(detail as ItemRange);
      }
    } finally {
      if (--depth === 0) for (let action; (action = postponed.shift());) action();
    }
  }

  #describe(event: RowsEvent, detail: unknown): RowsChange {
    const explanation = this.#explanation;
    this.#explanation = null;
    if (event === 'rowsMoved') return { event, detail, moves: detail as RowMoves, ...explanation };
    if (event === 'structureChanged')
      return { event, detail, moves: null, columns: this.#followColumns(), ...explanation };
    const span = detail as RowSpan;
    const shift = RowShift.of(span, event === 'rowsInserted');
    return { event, detail, moves: movesUnder(span.parent, shift.move), parent: span.parent, keepsValues: true };
  }

  #followColumns(): ColumnMove | undefined {
    const before = this.#columns;
    if (!before) return undefined;
    this.#columns = this.#columnKeys();
    return this.#columns ? matchColumns(before, this.#columns) : undefined;
  }

  #columnKeys(): readonly ColumnKey[] | null {
    if (this.readColumns) return this.readColumns();
    const length = this.model.getColumnCount();
    if (length > MOST_TITLES) return null;
    return [{ key: HEADER }, ...Array.from({ length }, (_, index) => ({ title: this.model.getValue([], [index]) }))];
  }
}

const HEADER = Symbol('row header');

const trackers = new WeakMap<TrackedModel, Tracker>();

/** It is kept beside the model, where its name cannot clash with a member of a subclass. */
export function trackerOf(model: TrackedModel): Tracker {
  let tracker = trackers.get(model);
  if (!tracker) trackers.set(model, (tracker = new Tracker(model)));
  return tracker;
}
