import type { ColumnMove } from '../identity/match-columns.js';
import { firstIndex, ROW_HEADER } from '../indices.js';

const LEAST_WIDTH = 32;

/** The order and widths of the columns. A position counts the columns shown, from the row header if it is. */
export class ColumnLayout {
  /** The model's column at each position. */
  order: number[] = [];
  /** The widths that were chosen. */
  #widths = new Map<number, number>();
  #defaultWidth = 120;
  #headerWidth = 48;
  #mostHeaderWidth = Infinity;
  /** Where each position begins, and then the total. */
  #offsets: Float64Array | null = null;

  /** @param onChoice Called when a column is given a width or a place, which is then worth following. */
  constructor(private readonly onChoice: () => void) {}

  get count(): number {
    return this.order.length;
  }

  /** How many columns stay in place while the rest scroll. */
  get frozen(): number {
    return this.order[0] === ROW_HEADER ? 1 : 0;
  }

  get totalWidth(): number {
    return this.offsetOf(this.count);
  }

  /** Has the columns that were given a width or a place keep those. Others stay in the model's order. */
  follow(move: ColumnMove): void {
    const isChosen = this.order.some((column, at) => column !== at - this.frozen);
    const kept = this.order.slice(this.frozen).flatMap((column) => move(column) ?? []);
    this.order = [...this.order.slice(0, this.frozen), ...(isChosen ? kept : [])];
    const widths = [...this.#widths].map(([column, width]) => [move(column), width] as const);
    this.#widths = new Map(widths.filter((entry): entry is [number, number] => entry[0] !== null));
    this.#offsets = null;
  }

  /** Those that `order` leaves out follow the rest. */
  choose(order: readonly number[]): void {
    this.onChoice();
    this.setColumns(this.count - this.frozen, this.frozen > 0, order);
  }

  /** Keeps the order of the columns that still exist. */
  setColumns(count: number, hasRowHeader: boolean, order: readonly number[] = this.order): void {
    const kept = new Set(order.filter((column) => column >= 0 && column < count));
    for (let column = 0; column < count; column++) kept.add(column);
    this.order = hasRowHeader ? [ROW_HEADER, ...kept] : [...kept];
    this.#offsets = null;
  }

  /** @param mostHeaderWidth A wider row header would leave no room in which to reach the other columns. */
  setDefaults(width: number, headerWidth: number, mostHeaderWidth: number): void {
    if (width === this.#defaultWidth && headerWidth === this.#headerWidth && mostHeaderWidth === this.#mostHeaderWidth)
      return;
    [this.#defaultWidth, this.#headerWidth, this.#mostHeaderWidth] = [width, headerWidth, mostHeaderWidth];
    this.#offsets = null;
  }

  widthOf(column: number): number {
    const chosen = this.#widths.get(column);
    return column === ROW_HEADER
      ? Math.min(chosen ?? this.#headerWidth, this.#mostHeaderWidth)
      : (chosen ?? this.#defaultWidth);
  }

  resize(column: number, width: number): void {
    this.onChoice();
    this.#widths.set(column, Math.max(LEAST_WIDTH, Math.round(width)));
    this.#offsets = null;
  }

  /** The row header stays first. */
  move(from: number, to: number): void {
    if (from < this.frozen) return;
    this.onChoice();
    this.order.splice(Math.max(this.frozen, Math.min(to, this.count - 1)), 0, ...this.order.splice(from, 1));
    this.#offsets = null;
  }

  offsetOf(position: number): number {
    return this.#measure()[position] ?? 0;
  }

  /** The nearest position to a distance from the start. */
  positionAt(offset: number): number {
    return Math.max(
      0,
      Math.min(
        firstIndex(this.#measure(), (each) => each > offset),
        this.count,
      ) - 1,
    );
  }

  #measure(): Float64Array {
    if (!this.#offsets) {
      let total = 0;
      this.#offsets = Float64Array.from([0, ...this.order.map((column) => (total += this.widthOf(column)))]);
    }
    return this.#offsets;
  }
}
