import type { ColumnMove } from '../identity/match-columns.js';
import type { ItemIndex } from '../indices.js';
import { append, changed, columnsAt, NO_COLUMNS, type Band, type Columns } from './bands.js';
import type { Branch, Place, RowTree, Run } from './row-tree.js';

/** What the current gesture selects or deselects: positions in view from `start` up to `end`. */
interface Block {
  readonly start: number;
  readonly end: number;
  readonly columns: Columns;
  readonly selects: boolean;
}

export interface SelectedRun extends Run {
  readonly columns: Columns;
}

/** Adds or removes `columns`, giving the same set for the same input so that bands can join. */
export function toggling(columns: Columns, selects: boolean): (old: Columns) => Columns {
  const results = new Map<Columns, Columns>([[NO_COLUMNS, selects ? columns : NO_COLUMNS]]);
  return (old) => {
    let result = results.get(old);
    if (!result) {
      result = new Set(selects ? [...old, ...columns] : [...old].filter((column) => !columns.has(column)));
      results.set(old, (result = result.size === old.size ? old : result));
    }
    return result;
  };
}

/**
 * Selected cells, held as ranges in the branches of a tree. The block being dragged out lies over them
 * until the next gesture, so that extending it costs the same whatever else is selected. A whole row is
 * its row header, and whole columns are the cells of the header row, at position -1.
 */
export class Selection {
  block: Block | null = null;
  /** The list last made for users, until the selection or its rows change. */
  items: readonly ItemIndex[] | null = null;

  constructor(private readonly tree: RowTree) {}

  /** Tells, for one row, whether each column is selected. */
  testFor(position: number, { branch, index }: Place): (column: number) => boolean {
    const settled = columnsAt(branch.bands, index);
    const { block } = this;
    if (!block || position < block.start || position >= block.end) return (column) => settled.has(column);
    return (column) => (block.columns.has(column) ? block.selects : settled.has(column));
  }

  clear(): void {
    this.block = this.items = null;
    for (const branch of this.tree.branches()) branch.bands = [];
  }

  /** Makes the block part of the rest. It must be done before positions change. */
  settle(): void {
    for (const [branch, bands] of this.#withBlock()) branch.bands = bands;
    this.block = this.items = null;
  }

  /** How many rows have something selected, once the block is settled. */
  countRows(under = this.tree.root): number {
    let count = 0;
    for (const { bands } of this.tree.branches(under)) for (const { start, end } of bands) count += end - start;
    return count;
  }

  /** Tells whether a selected column is gone. */
  followColumns(move: ColumnMove): boolean {
    const sets = new Map<Columns, Columns>();
    // A whole row is its header, whatever column that shows.
    const moved = (columns: Columns) =>
      new Set([...columns].flatMap((column) => (column < 0 ? column : (move(column) ?? []))));
    for (const branch of this.tree.branches()) {
      const bands: Band[] = [];
      for (const { start, end, columns } of branch.bands) {
        if (!sets.has(columns)) sets.set(columns, moved(columns));
        append(bands, start, end, sets.get(columns) ?? NO_COLUMNS);
      }
      branch.bands = bands;
    }
    return [...sets].some(([before, after]) => after.size < before.size);
  }

  /** Everything selected, in the order shown, rows under collapsed ones included. */
  runs(): SelectedRun[] {
    const overlay = this.#withBlock();
    const runs: SelectedRun[] = [];
    const visit = (branch: Branch) => {
      let slot = 0;
      for (const { start: first, end: last, columns } of overlay.get(branch) ?? branch.bands) {
        for (let start = first; start < last;) {
          let child;
          for (; (child = branch.children[slot]) && child.index < start; slot++) visit(child);
          const end = Math.min(last, child ? child.index + 1 : last);
          runs.push({ branch, start, end, columns });
          start = end;
        }
      }
      branch.children.slice(slot).forEach(visit);
    };
    visit(this.tree.root);
    return runs;
  }

  /** The bands of each branch that the block touches. */
  #withBlock(): Map<Branch, readonly Band[]> {
    const { block, tree } = this;
    if (!block) return new Map();
    const spans = new Map<Branch, Run[]>();
    for (const run of block.start < 0
      ? [{ branch: tree.root, start: -1, end: 0 }]
      : tree.runs(block.start, block.end)) {
      if (!spans.get(run.branch)?.push(run)) spans.set(run.branch, [run]);
    }
    const change = toggling(block.columns, block.selects);
    return new Map(Array.from(spans, ([branch, runs]) => [branch, changed(branch.bands, runs, change)]));
  }
}
