import type { RowIndex } from '../indices.js';
import type { RowMove, RowMoves, RowShift } from './row-moves.js';
import { shiftItems } from './shift-items.js';

/** Nested data, as lists of children. */
export interface Nesting {
  /** What stands for each child of an object, or `null` if it cannot have any. */
  itemsOf(parent: object): ArrayLike<unknown> | null;
  /** The child that an item stands for. */
  childOf(parent: object, item: unknown): unknown;
  match(before: readonly unknown[], after: readonly unknown[], parent: object): RowMove;
}

/**
 * The lists of a model as its views last knew them. The page may change an array in place and only then say so,
 * by which time the old order is nowhere else. Only lists that were counted are copied.
 */
export class KnownRows {
  #lists = new WeakMap<object, unknown[]>();

  constructor(private readonly nesting: Nesting) {}

  remember(parent: object): readonly unknown[] {
    let list = this.#lists.get(parent);
    if (!list) {
      const items = this.nesting.itemsOf(parent) ?? [];
      this.#lists.set(parent, (list = Array.isArray(items) ? (items as unknown[]).slice() : Array.from(items)));
    }
    return list;
  }

  /** Follows rows that came or went, at the cost of those alone. */
  shift(parent: object, shift: RowShift): void {
    const [list, items] = [this.#lists.get(parent), this.nesting.itemsOf(parent)];
    if (!list || !items) return;
    if (list.length + shift.growth !== items.length) this.#lists.delete(parent);
    else shiftItems(list, shift, (_, index) => items[index]);
    this.remember(parent);
  }

  /** For when the page itself has said where the rows went. */
  forget(): void {
    this.#lists = new WeakMap();
  }

  /** Where the rows that were known under `oldRoot` are under `root`, which are the known ones from now on. */
  catchUp(oldRoot: object | null, root: object | null): RowMoves {
    const { nesting } = this;
    const known = this.#lists;
    this.forget();
    const levelOf = (old: unknown, now: unknown): Level => {
      if (typeof old !== 'object' || !old) return NO_CHILDREN;
      if (typeof now !== 'object' || !now) return NO_CHILDREN;
      const [before, after] = [known.get(old) ?? Array.from(nesting.itemsOf(old) ?? []), this.remember(now)];
      const move = nesting.match(before, after, now);
      const levels = new Map<number, Level>();
      const child = (index: number) => {
        const to = move(index);
        const level =
          levels.get(index) ??
          (to < 0 ? NO_CHILDREN : levelOf(nesting.childOf(old, before[index]), nesting.childOf(now, after[to])));
        levels.set(index, level);
        return level;
      };
      return { move, child };
    };
    let top: Level | undefined;
    return (parent: RowIndex) =>
      parent.reduce((level, index) => level.child(index), (top ??= levelOf(oldRoot, root))).move;
  }
}

interface Level {
  readonly move: RowMove;
  child(oldIndex: number): Level;
}

const NO_CHILDREN: Level = { move: () => -1, child: () => NO_CHILDREN };
