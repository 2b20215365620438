import { unguardFormula } from '../../exchange/delimited.js';
import { Repeats } from './repeats.js';
import { BOOLEAN, MISSING, NUMBER, TEXT, toDay, toNumber } from './spellings.js';

/** How many different texts a column remembers, so that repeats share one value. */
const MOST_SHARED = 4096;
/** The same for dates, which cost more to read again, and of which a century has fewer. */
const MOST_DATES = 50_000;

/** The cells of a column of delimited text, all read in one way. They are stored in order, and it grows to hold them. */
export class ColumnValues {
  #numbers: Float64Array | null;
  readonly #items: unknown[];
  readonly #shared = new Repeats();

  /** @param hasMissing Whether it keeps words for "no value" among its values. */
  constructor(
    readonly way: number,
    private readonly hasMissing: boolean,
    count: number,
  ) {
    this.#numbers = way & NUMBER && !hasMissing ? new Float64Array(count) : null;
    this.#items = this.#numbers ? [] : Array<unknown>(count);
  }

  get values(): Float64Array | unknown[] {
    return this.#numbers ?? this.#items;
  }

  isFor(way: number, hasMissing: boolean): boolean {
    return way === this.way && (way === TEXT || hasMissing === this.hasMissing);
  }

  /** Makes room for this many numbers. */
  reserve(count: number): void {
    const old = this.#numbers;
    if (old && old.length < count) (this.#numbers = new Float64Array(count)).set(old);
  }

  /** Tells whether it holds numbers, and so has stored it. */
  storeNumber(number: number, index: number): boolean {
    if (this.#numbers) {
      if (index >= this.#numbers.length) this.reserve(2 * index + 16);
      this.#numbers[index] = number;
    } else if (this.way & NUMBER) this.#items[index] = number;
    return (this.way & NUMBER) !== 0;
  }

  /** Tells whether it has had the same cell before, and so has stored it. */
  storeRepeat(cell: string, index: number): boolean {
    const value = this.way === TEXT ? undefined : this.#shared.get(cell);
    if (value !== undefined) this.#items[index] = value;
    return value !== undefined;
  }

  store(cell: string, index: number): void {
    const { way } = this;
    const text = way === TEXT ? cell : cell.trim();
    if (this.#numbers) this.storeNumber(text === '' ? NaN : toNumber(text, way), index);
    else if (text === '') this.#items[index] = way === TEXT ? '' : null;
    else {
      // Text that has so many different values is not worth looking up.
      const isFull = this.#shared.count >= (way === TEXT ? MOST_SHARED : MOST_DATES);
      let value = isFull && way === TEXT ? undefined : this.#shared.get(text);
      if (value === undefined) {
        value = this.#parse(text);
        if (!isFull) this.#shared.set(text, value);
      }
      this.#items[index] = value;
    }
  }

  /** Gives up the room that it did not need. */
  trim(count: number): void {
    if (this.#numbers) this.#numbers = this.#numbers.slice(0, count);
    else this.#items.length = count;
  }

  #parse(text: string): unknown {
    const { way } = this;
    if (way === TEXT || (this.hasMissing && MISSING.test(text))) return unguardFormula(text);
    if (way & NUMBER) return toNumber(text, way);
    return way === BOOLEAN ? text.toLowerCase() === 'true' : new Date(toDay(text, way) ?? NaN);
  }
}
