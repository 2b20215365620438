import type { Level } from '../arrange/level.js';
import { folded } from '../arrange/text-filter.js';
import { compareRows, firstIndex, toColumnIndex, type RowIndex } from '../indices.js';
import { Recount, RowScan } from '../row-scan.js';
import type { Work } from '../slices.js';
import type { ViewListener, ViewModel } from './view-model.js';

/** A cell, by its row in the order shown and its column's position. */
export interface ShownCell {
  readonly row: RowIndex;
  readonly columnPosition: number;
}

/** The rows that one pass has found, in order. */
class Found {
  readonly levels: Level[] = [];
  readonly ids: number[] = [];
  /** For each, how many matches come before it. */
  readonly before: number[] = [];
  count = 0;
  isPartial = false;
  isDone = false;

  constructor(readonly scan: RowScan) {}

  /** `null` if it is gone. */
  rowAt(at: number): RowIndex | null {
    const [level, id = 0] = [this.levels[at], this.ids[at]];
    return !level || this.scan.isLost || level.isGone || level.indexOf(id) < 0 ? null : level.rowOf(id);
  }

  /** The first of them that is not before `row`. */
  seek(row: RowIndex): number {
    const { length } = this.ids;
    return firstIndex(this.ids, (_, start) => {
      for (let at = start; at < length; at++) {
        const other = this.rowAt(at);
        if (other) return compareRows(other, row) >= 0;
      }
      return true;
    });
  }
}

/** The cells that show some text, in the order shown and under collapsed rows too. It keeps up with the data. */
export class Matches implements ViewListener {
  #wanted = '';
  #found: Found | null = null;
  #layout = '';
  readonly #recount: Recount;

  /** @param onChange Called at the first match of a pass, and at its end. */
  constructor(
    private readonly view: ViewModel,
    private readonly onChange: () => void,
    onError: (error: unknown) => void,
  ) {
    this.#recount = new Recount(view, () => this.#search(), onError);
    view.listeners.push(this);
  }

  /** The text that is looked for, folded. */
  get wanted(): string {
    return this.#wanted;
  }

  /** `null` until the first search for this text has ended. */
  get count(): number | null {
    return this.#found?.isDone ? this.#found.count : null;
  }

  /** Whether some rows could not be searched, since they are not loaded. */
  get isPartial(): boolean {
    return this.#found?.isPartial ?? false;
  }

  settled(): Promise<void> {
    return this.#recount.settled();
  }

  /** Looks for some text or, with `''`, stops. It also notices that other columns show. */
  update(text: string): void {
    const { columns, declared } = this.view;
    const wanted = folded(text);
    const layout = wanted && `${declared.version} ${columns.order.join()}`;
    this.#recount.resume();
    if (wanted === this.#wanted && layout === this.#layout) return;
    [this.#wanted, this.#layout] = [wanted, layout];
    this.dataChanged(true);
  }

  dataChanged(isRearranged: boolean): void {
    if (isRearranged) this.#take(null);
    if (this.#wanted !== '' || this.#recount.pending) this.#recount.request(isRearranged);
  }

  didReset(): void {
    this.dataChanged(true);
  }

  /** The next match after a cell, or the one before it, going round at the ends. With no cell, the first. */
  next(from: ShownCell | null, step: 1 | -1): ShownCell | null {
    const found = this.#found;
    const length = found?.ids.length ?? 0;
    if (!found || length === 0) return null;
    const start = from ? found.seek(from.row) : 0;
    for (let turn = 0; turn <= length + 1; turn++) {
      const at = start + turn * step;
      if (!found.isDone && (at < 0 || at >= length)) return null;
      const row = found.rowAt((at + 2 * length) % length);
      const positions = row ? this.#positionsIn(this.view.fromShown(row)) : [];
      const isBeyond = (position: number) => {
        if (!from || !row || turn > 0 || at >= length) return turn > 0 || step > 0;
        return (compareRows(row, from.row) || position - from.columnPosition) * step > 0;
      };
      const columnPosition = step > 0 ? positions.find(isBeyond) : positions.findLast(isBeyond);
      if (row && columnPosition !== undefined) return { row, columnPosition };
    }
    return null;
  }

  /** Which match a cell is, from 1, or 0 if it is none. */
  numberOf({ row, columnPosition }: ShownCell): number {
    const at = this.#found?.seek(row) ?? 0;
    const other = this.#found?.rowAt(at);
    if (!other || compareRows(other, row) !== 0) return 0;
    const within = this.#positionsIn(this.view.fromShown(row)).indexOf(columnPosition);
    return within < 0 ? 0 : (this.#found?.before[at] ?? 0) + within + 1;
  }

  #take(found: Found | null): void {
    if (found !== this.#found) this.#found?.scan.end();
    this.#found = found;
  }

  #positionsIn(row: RowIndex): number[] {
    const { view } = this;
    const { model, columns } = view;
    const positions: number[] = [];
    for (let position = model.hasNumberedRows ? columns.headers : 0; position < columns.count; position++) {
      const column = toColumnIndex(columns.order[position] ?? 0);
      if (folded(view.typeOf(row, column).getText(model, row, column)).includes(this.#wanted)) positions.push(position);
    }
    return positions;
  }

  *#search(): Work {
    if (this.#wanted === '') return;
    const { model, shown, columns } = this.view;
    const found = new Found(new RowScan(shown, model));
    // A first search shows its matches as they come. A later one takes over when it is whole.
    this.#found ??= found;
    try {
      yield* found.scan.visit(columns.count, (row, level, id) => {
        const isReady = model.getRowState(row) === 'ready';
        const count = isReady ? this.#positionsIn(row).length : 0;
        found.isPartial ||= !isReady;
        if (count === 0) return;
        found.levels.push(level);
        found.ids.push(id);
        found.before.push(found.count);
        found.count += count;
        if (found.ids.length === 1) this.onChange();
      });
      found.isDone = true;
      this.#take(found);
      this.onChange();
    } finally {
      if (found !== this.#found) found.scan.end();
    }
  }
}
