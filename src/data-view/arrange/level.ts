import type { AbstractDataModel } from '../abstract-data-model.js';
import type { RowIndex } from '../indices.js';
import { refuseEndless } from '../refusals.js';
import { inChunks, type Work } from '../slices.js';
import type { RowFilter } from './arrangement.js';

const CHUNK = 65_536;

/** The children of one row of the source: which of them show, and in what order. */
export class Level {
  /** The source index of each row shown, or `null` for all of them in the source's order. */
  order: Uint32Array | null = null;
  /** The reverse of `order`, plus one, so that 0 means hidden. */
  #places: Uint32Array | null = null;
  isSorted = false;
  /** Whether its parent passed a filter only for the sake of these rows. */
  holdsMatches = false;
  /** The levels under these rows, by source index. Only those that were filtered or visited exist. */
  children = new Map<number, Level>();

  /** How many children the source had here when `order` was set. */
  get total(): number | undefined {
    return this.#places?.length;
  }

  get showsAll(): boolean {
    return this.order?.length === this.total;
  }

  child(index: number): Level {
    let level = this.children.get(index);
    if (!level) this.children.set(index, (level = new Level()));
    return level;
  }

  sourceIndex(index: number): number {
    return this.order ? (this.order[index] ?? -1) : index;
  }

  /** -1 if the row is filtered out. */
  shownIndex(sourceIndex: number): number {
    return this.#places ? (this.#places[sourceIndex] ?? 0) - 1 : sourceIndex;
  }

  /** The source's row for one shown under this level, and the level of its children if it has one. */
  trace([index, ...rest]: RowIndex): [sourceRow: RowIndex, level: Level | undefined] {
    if (index === undefined) return [[], this];
    const sourceIndex = this.sourceIndex(index);
    const [inner, level] = this.children.get(sourceIndex)?.trace(rest) ?? [rest, undefined];
    return [[sourceIndex, ...inner], level];
  }

  /** @param total How many children the source has here. */
  *setOrder(order: Uint32Array, total: number): Work {
    const places = new Uint32Array(total);
    yield* inChunks(order.length, CHUNK, (start, end) => {
      for (let index = start; index < end; index++) places[order[index] ?? 0] = index + 1;
    });
    this.order = order;
    this.#places = places;
  }

  /** A copy of `order` to sort. */
  *copyOrder(total: number): Work<Uint32Array> {
    if (this.order) return this.order.slice();
    const order = new Uint32Array(total);
    yield* inChunks(total, CHUNK, (start, end) => {
      for (let index = start; index < end; index++) order[index] = index;
    });
    return order;
  }
}

function containing(text: string): Exclude<RowFilter, string> {
  const wanted = text.toLowerCase();
  return (model, row) => {
    for (let index = model.hasNumberedRows ? 0 : -1; index < model.getColumnCount(); index++) {
      const column = index < 0 ? [] : [index];
      if (model.getValueType(row, column).getText(model, row, column).toLowerCase().includes(wanted)) return true;
    }
    return false;
  };
}

/** Keeps each row that matches, with everything under it, and the rows that lead to one. */
export function* filterLevel(model: AbstractDataModel, parent: RowIndex, filter: RowFilter): Work<Level> {
  refuseEndless(parent);
  const matches = typeof filter === 'string' ? containing(filter) : filter;
  const level = new Level();
  const total = model.getRowCount(parent);
  const kept = new Uint32Array(total);
  let count = 0;
  for (let index = 0; index < total; index++) {
    if (index % 64 === 63) yield;
    const row = [...parent, index];
    if (!matches(model, row)) {
      const inner = model.canHaveChildren(row) ? yield* filterLevel(model, row, matches) : null;
      if (!inner?.order?.length) continue;
      inner.holdsMatches = true;
      level.children.set(index, inner);
    }
    kept[count++] = index;
  }
  yield* level.setOrder(kept.slice(0, count), total);
  return level;
}
