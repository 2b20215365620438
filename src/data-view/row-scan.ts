import type { AbstractDataModel } from './abstract-data-model.js';
import { Level } from './arrange/level.js';
import { arrangerOf, SortFilterDataModel } from './arrange/sort-filter-data-model.js';
import { trackerOf, type ModelFollower, type Movement } from './identity/tracker.js';
import type { RowIndex } from './indices.js';
import { refuseEndless } from './refusals.js';
import { pacer, runInSlices, type Work } from './slices.js';

const CELLS_AT_ONCE = 512;
const LONGEST_REST_MS = 1000;

/** Given a row of the model, and its level and id in the scan. At the top, an id is the index that the row began with. */
type Visitor = (row: RowIndex, level: Level, id: number) => void;

/**
 * One walk over the rows that a model has now, in its order, in slices. It holds them by id, so rows may come and go
 * meanwhile. Any other movement loses it.
 */
export class RowScan implements ModelFollower {
  isLost = false;
  /** How many top-level rows it began with. */
  readonly count: number;
  readonly #root: Level;

  /** @param source The model that is read: `shown` itself, or the one that it sorts. */
  constructor(
    private readonly shown: AbstractDataModel,
    private readonly source = shown,
  ) {
    this.#root = new Level((this.count = shown.getRowCount([])));
    trackerOf(shown).add(this);
  }

  /** Stops following the model. */
  end(): void {
    trackerOf(this.shown).delete(this);
  }

  valuesChanged(): void {
    // Values are read when their turn comes.
  }

  rowsChanged({ moves, parent }: Movement): void {
    this.isLost ||= !moves || !parent;
    const shift = parent && moves?.(parent)?.shift;
    const level = parent?.reduce<Level | undefined>((above, index) => above?.children.get(above.at(index)), this.#root);
    if (shift && !this.isLost) level?.shift(shift);
  }

  /** @param cost About how many cells the visitor reads in a row. */
  *visit(cost: number, visitor: Visitor): Work {
    yield* this.#walk(this.#root, visitor, { cost: cost + 1, spent: 0 });
  }

  /** Where the top-level row that began at `id` is now, or -1. */
  indexOf(id: number): number {
    return this.#root.indexOf(id);
  }

  /** Gives a way from a top-level id here to that row's id in a scan of the source, or -1. It holds until the next change. */
  idsIn(other: RowScan): (id: number) => number {
    const arranger = this.shown === this.source ? undefined : arrangerOf(this.shown);
    const root = arranger?.order.isPlain ? null : arranger?.root;
    const list = root && arranger?.order.listOf(root);
    return (id) => {
      const index = this.#root.indexOf(id);
      return other.#root.at(list && index >= 0 ? root.indexOf(list.at(index)) : index);
    };
  }

  *#walk(level: Level, visitor: Visitor, budget: { readonly cost: number; spent: number }): Work {
    const { shown, source } = this;
    const sorter = shown instanceof SortFilterDataModel ? shown : null;
    for (let id = 0, { limit } = level; id < limit; id++) {
      if ((budget.spent += budget.cost) > CELLS_AT_ONCE) {
        budget.spent = 0;
        yield;
      }
      if (this.isLost || level.isGone) return;
      if (level.indexOf(id) < 0) continue;
      const shownRow = level.rowOf(id);
      const row = sorter && shown !== source ? sorter.toSourceRow(shownRow) : shownRow;
      visitor(row, level, id);
      if (!source.canHaveChildren(row) || shown.getRowCount(shownRow) === 0) continue;
      refuseEndless(row);
      const child = level.child(id, () => shown.getRowCount(shownRow));
      if (sorter) yield* SortFilterDataModel.sorting(sorter, shownRow);
      yield* this.#walk(child, visitor, budget);
    }
  }
}

/**
 * Work that is done again whenever its data has changed. A pass is never begun again for a change, or under a feed none
 * would end: another follows it, after a rest as long as it took.
 */
export class Recount {
  /** Settles when the pass that is due or under way has ended. */
  pending: Promise<void> | null = null;
  #isDue = false;
  #isDropped = false;
  #wake: (() => void) | null = null;

  /**
   * @param view While it is in no page, no pass begins unless one is waited for: under a feed, they would keep it alive.
   * A pass also waits for a sort or a filter, which would only make it begin again.
   */
  constructor(
    private readonly view: { readonly isInPage: boolean; readonly pending: Promise<void> | null },
    private readonly pass: () => Work,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** @param drops Whether the pass that is under way is of no use any more. */
  request(drops = false): void {
    this.#isDue = true;
    this.#isDropped ||= drops;
    if (drops) this.#wake?.();
    this.resume();
  }

  /** Begins a pass that is due. */
  resume(isForced = false): void {
    if (this.#isDue && (isForced || this.view.isInPage)) this.pending ??= this.#run(Promise.resolve());
  }

  /** Settles when a pass has ended that began after the call. */
  async settled(): Promise<void> {
    for (let passes = 0; passes < 2; passes += Number(!this.#isDropped)) {
      this.resume(true);
      if (!this.pending) return;
      await this.pending;
    }
  }

  async #run(rest: Promise<void>): Promise<void> {
    const pause = pacer();
    await rest;
    if (this.view.pending) await this.view.pending;
    // The task that ends a long sort also paints every row, which is enough for one.
    await pause();
    this.#isDue = this.#isDropped = false;
    const start = performance.now();
    try {
      const work = this.pass();
      await runInSlices(work, () => this.#isDropped);
      work.return();
    } catch (error) {
      this.onError(error);
    }
    this.pending = this.#next(performance.now() - start);
  }

  #next(took: number): Promise<void> | null {
    if (!this.#isDue || !this.view.isInPage) return null;
    return this.#run(
      new Promise((resolve) => {
        this.#wake = resolve;
        if (this.#isDropped || took < 16) resolve();
        else setTimeout(resolve, Math.min(took, LONGEST_REST_MS));
      }),
    );
  }
}
