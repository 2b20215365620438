import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import { spellExactly, type FileValue } from '../../exchange/exact-spelling.js';
import { pacer } from '../../slices.js';
import { AnyNumberValue } from '../../value-types/number-values.js';
import { eachIndex, type ColumnDraft } from '../columns/drafts.js';
import { typedColumn } from '../columns/typed-columns.js';
import type { ReadTableOptions } from '../options.js';
import { finerText, plainCell, type StoredType } from './stored-types.js';

/** Some of a column's values, in order. */
export interface Run {
  readonly length: number;
  at(index: number): unknown;
}

/** One column, which is given its values run by run. */
export class StoredColumn {
  /** The values while all are numbers or empty, and after that `#cells`. */
  #numbers: Float64Array | null;
  #cells: FileValue[];
  #count = 0;
  /** A value that had more digits than its cell keeps. */
  #tooFine = '';
  readonly #isText: boolean;

  constructor(
    private readonly title: string,
    private readonly type: StoredType,
    private readonly rowCount: number,
    private readonly options: ReadTableOptions,
  ) {
    this.#isText = options.textColumns?.includes(title) ?? false;
    const isNumeric = !this.#isText && ['number', 'float32', 'decimal'].includes(type.kind);
    this.#numbers = isNumeric ? new Float64Array(rowCount) : null;
    this.#cells = Array<FileValue>(isNumeric ? 0 : rowCount);
  }

  async add(run: Run): Promise<void> {
    if (this.#count + run.length > this.rowCount)
      throw new RangeError('A column has more values than the table has rows');
    let [last, lastCell]: [unknown, FileValue] = [null, null];
    const store = (index: number) => {
      const stored = run.at(index) ?? null;
      // Sorted timestamps repeat, and then share one `Date`, as they do in CSV.
      const cell = Object.is(stored, last)
        ? lastCell
        : stored === null || Number.isNaN(stored)
          ? null
          : this.#cellOf(stored);
      if (this.#numbers && typeof cell === 'bigint') {
        this.#cells = Array.from(this.#numbers, (each) => (Number.isNaN(each) ? null : each));
        this.#numbers = null;
      }
      if (this.#numbers) this.#numbers[this.#count] = (cell as number | null) ?? NaN;
      else this.#cells[this.#count] = cell;
      this.#count++;
      last = stored;
      lastCell = cell;
    };
    await eachIndex(run.length, store, this.options.signal);
  }

  async finish(): Promise<ColumnDraft> {
    const { title, type, rowCount, options } = this;
    if (this.#count !== rowCount) throw new RangeError(`A column has ${this.#count} of its ${rowCount} values`);
    if (this.#tooFine) {
      const kept = type.kind === 'decimal' ? 'rounded to the digits of a number' : 'cut to milliseconds';
      options.onWarning?.(
        `Column ${describeValue(title)} was ${kept}, though it holds ${this.#tooFine}. The textColumns option keeps every digit.`,
      );
    }
    // The digits of a 32-bit number after its seventh are noise.
    const valueType = new AnyNumberValue(type.kind === 'float32' ? { precision: 7 } : {});
    if (this.#numbers) return { title, values: this.#numbers, valueType };
    const cells = this.#cells;
    const draft = await typedColumn(title, rowCount, (index) => cells[index], options);
    return type.kind === 'time' || type.kind === 'interval' ? { ...draft, isMarked: false } : draft;
  }

  #cellOf(stored: unknown): FileValue {
    if (this.#isText) return finerText(stored, this.type) ?? spellExactly(plainCell(stored, this.type));
    if (this.type.scale) this.#tooFine ||= finerText(stored, this.type) ?? '';
    return typeof stored === 'number' && this.type.kind === 'number' ? stored : plainCell(stored, this.type);
  }
}

/** Runs a library's reading, whose errors do not say what they are about. */
export async function readingAs<Result>(
  format: string,
  signal: AbortSignal | undefined,
  read: (pause: () => Promise<void>) => Promise<Result>,
): Promise<Result> {
  try {
    return await read(pacer(signal));
  } catch (cause) {
    if (cause instanceof ReadTableError || signal?.aborted) throw cause;
    const reason = cause instanceof Error ? cause.message.replace(/\.$/, '') : String(cause);
    throw new ReadTableError(`The ${format} file is damaged, incomplete or of a kind that cannot be read: ${reason}.`, {
      cause,
    });
  }
}
