/**
 * Keeps a model's rows sorted and filtered while they change. A few rows that come or go are merged into the
 * order at once. Anything more is a job, which builds another order in slices, catches up with what changed in
 * the meantime, and then takes over. So a feed never starts a job again.
 */

import { reportUncaught } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { movesUnder, type RowMove, type RowMoves } from '../identity/row-moves.js';
import type { Movement } from '../identity/tracker.js';
import { compareRows, ROW_HEADER, type ItemRange, type RowIndex } from '../indices.js';
import { runInSlices, runNow, type Work } from '../slices.js';
import { movedSortKeys } from './arrangement.js';
import { Criteria, PLAIN, type Settings } from './criteria.js';
import { Level, type LevelChange } from './level.js';
import { RowOrder, type Shifts } from './row-order.js';

/** More new rows than this wait for a job, unseen, since placing them one by one would stall the page. */
const MOST_MERGED = 10_000;
const MERGED_AT_ONCE = 500;
/** A table this short is arranged again at once, so that it is never seen in between. */
const SHORT = 2000;

interface Job {
  /** What has changed since it began. */
  readonly backlog: LevelChange[];
  readonly work: Work;
  done: Promise<void>;
  /** Values have changed since it began, so another must follow. */
  isOutdated: boolean;
  /** The order that shows is out of date until it ends. */
  isRefresh: boolean;
}

/** Where the shown rows went in one change of the source. */
export interface Outcome {
  readonly moves: RowMoves;
  /** The one level in which rows only came or went, if that is all. */
  readonly only: Level | null;
}

export class Arranger {
  order: RowOrder;
  /** `null` while the rows are in the source's order, and no job is under way. */
  root: Level | null = null;
  /** Rows are waiting to be placed, or the source has changed in ways that it did not describe. */
  isBehind = false;
  /** The settings of the job or, with none, of the order. */
  wanted = PLAIN;
  #job: Job | null = null;
  /** The job that somebody is waiting for. */
  #asked = Promise.resolve();
  #collator: Intl.Collator | undefined;
  /** The top-level rows whose group may have changed in this task, with -1 for any. */
  readonly #edited = new Set<number>();

  /** @param onArranged Called when a job has taken over. */
  constructor(
    private readonly source: AbstractDataModel,
    private readonly locale: string | undefined,
    private readonly onArranged: (moves: RowMoves) => void,
  ) {
    this.order = this.#orderFor(PLAIN);
  }

  /** Settles when the job now under way has ended. */
  get pending(): Promise<void> | null {
    return this.#job?.done.catch(() => undefined) ?? null;
  }

  /** A later call takes over from an earlier one, and both settle together. */
  async arrange(settings: Settings): Promise<void> {
    this.#asked = this.#start(settings, false);
    for (let awaited; awaited !== this.#asked;) await (awaited = this.#asked);
    // Values that changed meanwhile get one more job. To wait for every one might never end.
    await this.pending;
  }

  /** Finishes at once whatever keeps rows from showing or, with `isThorough`, from being in their right places. */
  catchUp(isThorough: boolean): void {
    if (this.#edited.size > 0) this.#regroup();
    const isDue = ({ isRefresh, isOutdated }: Job) => this.isBehind || (isThorough && (isRefresh || isOutdated));
    while (this.#job && isDue(this.#job)) runNow(this.#job.work);
  }

  /** The level of a source row's children. */
  levelAt(root: Level, row: RowIndex): Level {
    return row.reduce((level, index) => this.order.childOf(level, level.at(index)), root);
  }

  /** Follows a change of the source. `announce` is called before any job that it starts can end. */
  follow({ moves, parent, columns }: Movement, announce: (outcome: Outcome | null) => void): void {
    const { root, order } = this;
    if (!root) {
      announce(null);
      return;
    }
    const shift = parent && moves?.(parent)?.shift;
    const changes = shift ? [this.#levelBefore(root, parent, shift.growth).shift(shift)] : this.#move(root, [], moves);
    if (columns) {
      order.criteria.moveColumns(columns);
      this.wanted = { ...this.wanted, sortKeys: movedSortKeys(this.wanted.sortKeys, columns) };
    }

    const shifts: Shifts = new Map();
    const arrivals = changes.reduce((sum, { added }) => sum + added.length, 0);
    const isFlood = arrivals > MOST_MERGED && !order.isPlain;
    for (const change of changes) {
      order.update(change.level, change.removed, isFlood ? [] : change.added, shifts);
      if (this.#job) this.#job.backlog.push(change);
      else change.level.recycle(change.removed);
    }
    this.isBehind ||= isFlood || (!moves && !order.isPlain);
    const outcome = order.isPlain ? null : this.#outcome(root, changes, shifts, Boolean(shift));
    const job = this.#job;
    if (job && !shift) job.isOutdated = true;
    announce(outcome);

    if (job !== this.#job) return;
    // Most of what a job has done is of no use once the columns have changed, or most of the rows.
    if (columns || (job && arrivals > Math.max(MOST_MERGED, root.count / 2))) {
      this.arrange(this.wanted).catch(reportUncaught);
      if (this.#job) this.#job.isRefresh = true;
    } else if (!job && (isFlood || !shift)) this.#refresh(!isFlood && !changes.some(({ isReordered }) => isReordered));
  }

  /** An edited row keeps its place in a sort, but goes to its new group once the rest of its paste is in. */
  valuesChanged([first, left, last, right]: ItemRange): void {
    const [{ root, order }, job] = [this, this.#job];
    if (!root || this.wanted.groupBy.length === 0) return;
    const isOneRow = compareRows(first, last) === 0;
    if (isOneRow && first.length !== 1) return;
    const { orderings, groupKeys } = order.criteria;
    const isInRange = ([number = ROW_HEADER]: RowIndex) =>
      number >= (left[0] ?? ROW_HEADER) && number <= (right[0] ?? ROW_HEADER);
    const isGrouped = orderings.slice(0, groupKeys.length).some(({ column }) => column && isInRange(column));
    if (job && (isGrouped || this.wanted.groupBy.join() !== groupKeys.join())) job.isOutdated = true;
    // A cell may be worked out from the others in its row.
    if (!isGrouped && (!isOneRow || this.#edited.size >= SHORT)) return;
    if (this.#edited.size === 0) queueMicrotask(() => this.#regroup());
    this.#edited.add(isOneRow ? root.at(first[0] ?? 0) : -1);
  }

  #regroup(): void {
    const { root, order } = this;
    const isMany = this.#edited.has(-1) || this.#edited.size > SHORT;
    const strays = root && !isMany ? order.strays(root, this.#edited) : [];
    this.#edited.clear();
    if (!root || !order.runs) return;
    if (this.#job) this.#job.isOutdated ||= isMany || strays.length > 0;
    else if (isMany) this.#refresh(true);
    if (strays.length > 0) this.onArranged(movesUnder([], order.replace(root, strays)));
  }

  #orderFor(settings: Settings): RowOrder {
    const collator = () =>
      (this.#collator ??= new Intl.Collator(this.locale, { numeric: true, sensitivity: 'accent' })).compare;
    return new RowOrder(this.source, new Criteria(this.source, settings), collator);
  }

  /** The level that has just grown by `growth`, as it was before. */
  #levelBefore(root: Level, parent: RowIndex, growth: number): Level {
    const index = parent.at(-1);
    if (index === undefined) return root;
    const above = this.levelAt(root, parent.slice(0, -1));
    return above.child(above.at(index), (row) => this.source.getRowCount(row) - growth);
  }

  #move(level: Level, oldRow: RowIndex, moves: RowMoves | null): LevelChange[] {
    const children = Array.from(level.children.values(), (child) => [child, level.indexOf(child.id)] as const);
    const { row } = level;
    const change = level.move(
      moves?.(oldRow) ?? null,
      this.source.canHaveChildren(row) ? this.source.getRowCount(row) : 0,
    );
    return [
      change,
      ...children.flatMap(([child, index]) => (child.isGone ? [] : this.#move(child, [...oldRow, index], moves))),
    ];
  }

  #outcome(root: Level, changes: readonly LevelChange[], shifts: Shifts, isShift: boolean): Outcome {
    const { order } = this;
    const levelMoves = new Map<Level, RowMove | null>();
    // A level with no order of its own shows the source's rows as they are.
    for (const { level, move } of changes) if (!order.has(level)) levelMoves.set(level, move);
    for (const [level, all] of shifts) {
      const [first, ...rest] = all.filter(({ start }) => start < Infinity);
      const inTurn = (index: number) => all.reduce((at, shift) => (at < 0 ? at : shift.newIndex(at)), index);
      if (first) levelMoves.set(level, rest.length > 0 ? inTurn : first.move);
    }
    const moves: RowMoves = (parent) => {
      let level = root;
      for (const index of parent) {
        const id = order.listOf(level).at(levelMoves.get(level)?.(index) ?? index);
        if (id < 0) return () => -1;
        level = order.childOf(level, id);
      }
      return levelMoves.get(level) ?? null;
    };
    const [[only, move] = [root, null], ...others] = levelMoves;
    return { moves, only: isShift && others.length === 0 && (!move || move.shift) ? only : null };
  }

  /** Arranges the rows again, as their values may have changed. */
  #refresh(mayBeCurrent: boolean): void {
    this.#start(this.wanted, mayBeCurrent).catch(reportUncaught);
    const job = this.#job;
    if (job) job.isRefresh = true;
    try {
      if (job && this.root && this.root.count <= SHORT && this.root.children.size === 0) runNow(job.work);
    } catch (error) {
      reportUncaught(error);
    }
  }

  #start(settings: Settings, mayBeCurrent: boolean): Promise<void> {
    const root = (this.root ??= new Level(this.source.getRowCount([])));
    const backlog: LevelChange[] = [];
    // The order that shows no longer holds these, and the job that did is at an end.
    for (const { level, removed } of this.#job?.backlog ?? []) level.recycle(removed);
    const work = this.#work(root, settings, backlog, mayBeCurrent);
    const job: Job = {
      backlog,
      work,
      done: Promise.resolve(),
      isOutdated: false,
      isRefresh: this.#job?.isRefresh ?? false,
    };
    [this.#job, this.wanted] = [job, settings];
    return (job.done = runInSlices(work, () => this.#job !== job));
  }

  *#work(root: Level, settings: Settings, backlog: LevelChange[], mayBeCurrent: boolean): Work {
    const old = this.order;
    let order = old;
    try {
      if (!mayBeCurrent || !(yield* old.isCurrent(root))) {
        order = this.#orderFor(settings);
        yield* order.build(root, old);
        // This also meets what is added to the backlog on the way.
        for (const { level, removed, added } of backlog) {
          order.update(level, removed, [], new Map());
          for (let start = 0; start < added.length; start += MERGED_AT_ONCE) {
            order.update(level, [], added.slice(start, start + MERGED_AT_ONCE), new Map());
            yield;
          }
        }
      }
    } catch (error) {
      this.#giveUp(root);
      throw error;
    }
    const { isOutdated } = this.#end();
    [this.order, this.isBehind] = [order, this.isBehind && isOutdated];
    order.onError ??= reportFirst();
    if (order !== old) this.onArranged(movesBetween(root, old, order));
    if (this.#job) return;
    if (order.isPlain) this.root = null;
    else if (isOutdated) this.#refresh(false);
  }

  #end(): Job {
    const job = this.#job as Job;
    for (const { level, removed } of job.backlog) level.recycle(removed);
    this.#job = null;
    return job;
  }

  /** After an error the order stays as it was, but no row may be left waiting. */
  #giveUp(root: Level): void {
    this.#end();
    const old = this.order;
    this.wanted = old.criteria.settingsNow;
    if (old.isPlain) this.root = null;
    if (!this.isBehind) return;
    const order = Object.assign(this.#orderFor(this.wanted), { onError: reportFirst() });
    runNow(order.build(root, old));
    [this.order, this.isBehind] = [order, false];
    this.onArranged(movesBetween(root, old, order));
  }
}

/** A filter that fails for one new row is likely to for every one. */
function reportFirst(): (error: unknown) => void {
  let hasReported = false;
  return (error) => {
    if (!hasReported) reportUncaught(error);
    hasReported = true;
  };
}

function movesBetween(root: Level, old: RowOrder, order: RowOrder): RowMoves {
  // A level that was never sorted was never read either, so nothing points into it.
  const listBefore = (level: Level) => (old.has(level) ? old.listOf(level) : level);
  return (parent) => {
    const level = parent.reduce((above, index) => order.childOf(above, listBefore(above).at(index)), root);
    const [before, after] = [listBefore(level), order.listOf(level)];
    if (before === after) return null;
    const keepsAll = old.countOf(level) === level.count && order.countOf(level) === level.count;
    return Object.assign((index: number) => (before.at(index) < 0 ? -1 : after.indexOf(before.at(index))), {
      keepsAll,
    });
  };
}
