/**
 * What a cell renderer makes outlives changes of its row's index, and its listeners may use that row much later.
 * So the row that it is given stays up to date, and notes what was taken from it that cannot: one of its numbers,
 * or its record. Only a cell that took one of those has to be made again when that changes.
 */

import type { RowIndex } from '../indices.js';

const LIVE = Symbol('live row');

export class LiveRow {
  /** An array to all appearances. */
  readonly row: RowIndex;
  gaveIndex = false;
  /** The columns that were read through it, and whether the whole record was. */
  readonly gave = new Set<number | 'record'>();

  constructor(public now: RowIndex) {
    const row = Object.defineProperty([], LIVE, { value: this });
    for (const depth of now.keys()) {
      const get = () => {
        this.gaveIndex = true;
        return this.now[depth];
      };
      Object.defineProperty(row, depth, { get, enumerable: true });
    }
    this.row = row;
  }
}

/** The same row, for a model to read without that counting as the renderer's doing. */
export function untraced(row: RowIndex, read: number | 'record'): RowIndex {
  const live = (row as { [LIVE]?: LiveRow })[LIVE];
  live?.gave.add(read);
  return live?.now ?? row;
}
