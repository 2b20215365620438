import type { ValueArray } from '../../models/storage.js';
import { inChunks, pacer, type Work } from '../../slices.js';
import type { AbstractValueType } from '../../value-types/abstract-value-type.js';
import type { ReadTableOptions } from '../options.js';

/** A column as a reader leaves it. One with no value type is text, which may yet turn out to mean something. */
export interface ColumnDraft {
  readonly title: string;
  readonly values: ValueArray;
  readonly valueType?: AbstractValueType;
  /** Whether the file says that it is text. */
  readonly isMarked?: boolean;
  /** Whether it is text in which no meaning is to be looked for. */
  readonly isPlain?: boolean;
  /** Text that spells a number, in a column that also has numbers. */
  readonly strayText?: string;
  /** The decimal mark or the order of dates that its cells have shown the file to use. */
  readonly proven?: number;
}

/** Does some work in slices. */
export async function paced<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  const pause = pacer(signal);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    await pause();
  }
}

/** Visits each index below `count`, in slices. */
export function eachIndex(count: number, visit: (index: number) => void, signal?: AbortSignal): Promise<void> {
  const work = inChunks(count, 2048, (start, end) => {
    for (let index = start; index < end; index++) visit(index);
  });
  return paced(work, signal);
}

/** Whether the options ask for a column's timestamps as dates, and its quantities as numbers. */
export function isConverted({ title, isMarked }: ColumnDraft, { convert, textColumns }: ReadTableOptions): boolean {
  if (textColumns?.includes(title)) return false;
  return typeof convert === 'object' ? convert.includes(title) : convert === true && !isMarked;
}
