import type { PinSide } from '../columns/column-options.js';
import type { ColumnMove } from '../identity/match-columns.js';
import { firstIndex, ROW_HEADER } from '../indices.js';

const LEAST_WIDTH = 32;
/** Pinned columns leave at least this much of the viewport to those that scroll. */
const LEAST_ROOM = 80;

/** What has been chosen for one column. */
export interface ColumnChoice {
  readonly width?: number | null;
  readonly pinned?: PinSide | null;
  readonly hidden?: boolean;
}

interface Measures {
  /** Where each position begins, and then the total. */
  readonly offsets: Float64Array;
  readonly frozen: number;
  readonly tail: number;
}

/**
 * The order, widths and pins of the columns. A position counts the columns shown: the row header, those pinned at the
 * start, the rest, and those pinned at the end.
 */
export class ColumnLayout {
  /** The model's column at each position. */
  order: readonly number[] = [];
  /** Every data column, in the order that it has when it is neither pinned nor hidden. */
  all: readonly number[] = [];
  /** Counts the choices that have been made. Columns that come and go with the data are none. */
  version = 0;
  #hasRowHeader = false;
  #choices = new Map<number, ColumnChoice>();
  #defaults = { width: 120, headerWidth: 48, room: Infinity };
  #measures: Measures | null = null;

  /** @param onChoice Called when a column is given a width or a place, which is then worth following. */
  constructor(private readonly onChoice: () => void) {}

  get count(): number {
    return this.order.length;
  }

  /** 1 if the row header shows, and otherwise 0. */
  get headers(): number {
    return this.order[0] === ROW_HEADER ? 1 : 0;
  }

  /** How many columns stay at the start while the rest scroll. Pinned ones that there is no room for scroll too. */
  get frozen(): number {
    return this.#measure().frozen;
  }

  /** The position from which columns stay at the end. */
  get tail(): number {
    return this.#measure().tail;
  }

  get totalWidth(): number {
    return this.offsetOf(this.count);
  }

  choiceOf(column: number): ColumnChoice {
    return this.#choices.get(column) ?? {};
  }

  /** Has the columns that were given a width or a place keep those. Others stay in the model's order. */
  follow(move: ColumnMove): void {
    const isChosen = this.all.some((column, at) => column !== at);
    this.all = isChosen ? this.all.flatMap((column) => move(column) ?? []).filter((column) => column >= 0) : [];
    const choices = [...this.#choices].map(([column, choice]) => [move(column), choice] as const);
    this.#choices = new Map(choices.filter((entry): entry is [number, ColumnChoice] => entry[0] !== null));
    this.#arrange();
  }

  /** Those that `order` leaves out follow the rest. */
  choose(order: readonly number[]): void {
    this.#choosing();
    this.#setAll(this.all.length, order);
  }

  /** Has some columns take the places that they have between them, in the order given. The others stay. */
  permute(columns: readonly number[]): void {
    const named = new Set(columns.filter((column) => column >= 0));
    const next = named.values();
    this.choose(this.all.map((column) => (named.has(column) ? (next.next().value ?? column) : column)));
  }

  /** Keeps the order of the columns that still exist. */
  setColumns(count: number, hasRowHeader: boolean): void {
    if (count === this.all.length && hasRowHeader === this.#hasRowHeader) return;
    this.#hasRowHeader = hasRowHeader;
    this.#setAll(count, this.all);
  }

  /** What a choice leaves out stays as it is. */
  change(choices: Iterable<readonly [column: number, choice: ColumnChoice]>): void {
    this.#choosing();
    for (const [column, choice] of choices) this.#choices.set(column, { ...this.choiceOf(column), ...choice });
    this.#arrange();
  }

  /** Forgets everything that was chosen. */
  reset(): void {
    this.#choices.clear();
    this.#setAll(this.all.length, []);
  }

  /** @param room The width of the viewport. */
  setDefaults(width: number, headerWidth: number, room: number): void {
    const old = this.#defaults;
    if (width === old.width && headerWidth === old.headerWidth && room === old.room) return;
    [this.#defaults, this.#measures] = [{ width, headerWidth, room }, null];
  }

  widthOf(column: number): number {
    const [{ width }, defaults] = [this.choiceOf(column), this.#defaults];
    const chosen = width ? Math.max(LEAST_WIDTH, Math.round(width)) : null;
    // A wider row header would leave no room in which to reach the other columns.
    return column === ROW_HEADER
      ? Math.min(chosen ?? defaults.headerWidth, Math.floor(defaults.room / 2))
      : (chosen ?? defaults.width);
  }

  resize(column: number, width: number): void {
    this.change([[column, { width: Math.max(LEAST_WIDTH, Math.round(width)) }]]);
  }

  /** The positions that a column can be moved to: those of the columns that are pinned as it is. */
  reachOf(position: number): [first: number, last: number] {
    if (position < this.headers) return [position, position];
    const sideAt = (at: number) => this.choiceOf(this.order[at] ?? 0).pinned ?? null;
    const isAlike = (_: number, at: number) => at >= this.headers && sideAt(at) === sideAt(position);
    return [this.order.findIndex(isAlike), this.order.findLastIndex(isAlike)];
  }

  move(from: number, to: number): void {
    const [first, last] = this.reachOf(from);
    const order = [...this.order];
    order.splice(Math.max(first, Math.min(to, last)), 0, ...order.splice(from, 1));
    this.permute(order.slice(first, last + 1));
  }

  offsetOf(position: number): number {
    return this.#measure().offsets[position] ?? 0;
  }

  /** The nearest position to a distance from the start. */
  positionAt(offset: number): number {
    const after = firstIndex(this.#measure().offsets, (each) => each > offset);
    return Math.max(0, Math.min(after, this.count) - 1);
  }

  #choosing(): void {
    this.version++;
    this.onChoice();
  }

  #setAll(count: number, order: readonly number[]): void {
    const kept = new Set(order.filter((column) => column >= 0 && column < count));
    for (let column = 0; column < count; column++) kept.add(column);
    this.all = [...kept];
    this.#arrange();
  }

  #arrange(): void {
    const shown = this.all.filter((column) => !this.#choices.get(column)?.hidden);
    const at = (side: PinSide | null) => shown.filter((column) => (this.#choices.get(column)?.pinned ?? null) === side);
    const headers = this.#hasRowHeader && !this.choiceOf(ROW_HEADER).hidden ? [ROW_HEADER] : [];
    this.order = [...headers, ...at('start'), ...at(null), ...at('end')];
    this.#measures = null;
  }

  #measure(): Measures {
    if (this.#measures) return this.#measures;
    const { order, count } = this;
    let total = 0;
    const offsets = Float64Array.from([0, ...order.map((column) => (total += this.widthOf(column)))]);
    const { room } = this.#defaults;
    const fits = (frozen: number, tail: number) =>
      total <= room || (offsets[frozen] ?? 0) + total - (offsets[tail] ?? 0) <= room - LEAST_ROOM;
    const sideAt = (position: number) => this.choiceOf(order[position] ?? 0).pinned;
    let [frozen, tail] = [this.headers, count];
    while (frozen < count && sideAt(frozen) === 'start' && fits(frozen + 1, tail)) frozen++;
    while (tail > frozen && sideAt(tail - 1) === 'end' && fits(frozen, tail - 1)) tail--;
    return (this.#measures = { offsets, frozen, tail });
  }
}
