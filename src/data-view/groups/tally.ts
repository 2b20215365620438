import type { CellValue } from '../filters/filter-test.js';
import type { Aggregate } from './aggregate.js';

/** What rounding takes from `a + b`. */
export function lostIn(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** Takes the cells of one group, and gives their aggregate. Sums and means pass over what is not a number. */
export class Tally {
  #count = 0;
  #sum = 0;
  /** What rounding has taken from the sum, so that a million cents still add up. */
  #error = 0;
  #whole: bigint | null = null;
  #extreme: CellValue = null;
  #values: CellValue[] = [];

  constructor(private readonly aggregate: Aggregate) {}

  add(value: NonNullable<CellValue>): void {
    const { aggregate } = this;
    if (typeof aggregate === 'function') this.#values.push(value);
    else if (aggregate === 'min' || aggregate === 'max') {
      if (this.#beats(value, aggregate === 'min')) this.#extreme = value;
    } else if (aggregate === 'count') this.#count++;
    else if (typeof value === 'bigint') [this.#whole, this.#count] = [(this.#whole ?? 0n) + value, this.#count + 1];
    else if (typeof value === 'number') this.addPart(1, value, 0);
  }

  /** Adds `count` numbers at once, by their sum and its error or, for a least or a greatest, by that. */
  addPart(count: number, figure: number, error: number): void {
    if (count === 0) return;
    if (this.aggregate === 'min' || this.aggregate === 'max') this.add(figure);
    this.#error += error + lostIn(this.#sum, figure);
    this.#sum += figure;
    this.#count += count;
  }

  /** The result, after which it starts again. With no values that is `null`, or 0 for a count. */
  take(): unknown {
    const result = this.#result();
    this.#count = this.#sum = this.#error = 0;
    this.#whole = this.#extreme = null;
    if (this.#values.length > 0) this.#values = [];
    return result;
  }

  /** A stray word in a column of numbers is neither its least nor its greatest. */
  #beats(value: NonNullable<CellValue>, isLeast: boolean): boolean {
    const extreme = this.#extreme;
    if (extreme === null) return true;
    if ((typeof value === 'string') !== (typeof extreme === 'string')) return typeof extreme === 'string';
    return isLeast ? value < extreme : value > extreme;
  }

  #result(): unknown {
    const [{ aggregate }, whole] = [this, this.#whole];
    if (typeof aggregate === 'function') return this.#values.length > 0 ? aggregate(this.#values as never[]) : null;
    if (aggregate === 'count') return this.#count;
    if (aggregate === 'min' || aggregate === 'max') return this.#extreme;
    if (this.#count === 0) return null;
    const sum = Number.isFinite(this.#sum) ? this.#sum + this.#error : this.#sum;
    if (aggregate === 'mean') return (sum + Number(whole)) / this.#count;
    return whole !== null && Number.isInteger(sum) ? whole + BigInt(sum) : sum + Number(whole);
  }
}
