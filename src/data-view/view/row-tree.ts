/**
 * Which rows are in view, as one numbered list. Only rows that were expanded, or hold a selection, have an
 * object: the rest are gaps between them. So the cost follows what a person has opened, not the data's size.
 */

import { firstIndex, type RowIndex } from '../indices.js';
import type { Band } from './bands.js';

/** A row whose children have been shown or selected. */
export class Branch {
  /** In the order of their rows. */
  children: Branch[] = [];
  isExpanded = false;
  /** The selection among its child rows. */
  bands: readonly Band[] = [];
  /** How many rows show under it when it is expanded, or -1 if that must be counted again. */
  size = -1;
  /** Its own row's position, counted from its parent's first child. */
  offset = 0;

  constructor(
    readonly parent: Branch | null,
    /** Among its parent's rows. -1 once it is gone. */
    public index: number,
    /** How many child rows it has. */
    public count: number,
  ) {}

  get row(): RowIndex {
    return this.parent ? [...this.parent.row, this.index] : [];
  }

  get isGone(): boolean {
    return this.parent !== null && (this.index < 0 || this.parent.isGone);
  }

  /** Where in `children` the branch of row `index` is, or would go. */
  slotOf(index: number): number {
    return firstIndex(this.children, (child) => child.index >= index);
  }

  childAt(index: number): Branch | undefined {
    const child = this.children[this.slotOf(index)];
    return child?.index === index ? child : undefined;
  }

  invalidate(): void {
    this.size = -1;
    this.parent?.invalidate();
  }

  /** How many rows show under it now. */
  get shown(): number {
    return this.isExpanded ? this.measure() : 0;
  }

  measure(): number {
    if (this.size >= 0) return this.size;
    let extra = 0;
    for (const child of this.children) {
      child.offset = child.index + extra;
      extra += child.shown;
    }
    return (this.size = this.count + extra);
  }
}

/** One row: a child of `branch`. Index -1 of the root is the column headers. */
export interface Place {
  readonly branch: Branch;
  readonly index: number;
}

/** Neighbouring children of one branch, from `start` up to `end`. */
export interface Run {
  readonly branch: Branch;
  readonly start: number;
  readonly end: number;
}

export const rowOf = ({ branch, index }: Place): RowIndex => (index < 0 ? [] : [...branch.row, index]);

export class RowTree {
  readonly root: Branch;

  constructor(readonly countOf: (row: RowIndex) => number) {
    this.root = new Branch(null, 0, countOf([]));
    this.root.isExpanded = true;
  }

  /** How many rows are in view. */
  get size(): number {
    return this.root.shown;
  }

  placeAt(position: number, branch = this.root): Place {
    branch.measure();
    const before = branch.children[firstIndex(branch.children, (child) => child.offset >= position) - 1];
    if (!before) return { branch, index: position };
    const inner = position - before.offset - 1;
    return inner < before.shown
      ? this.placeAt(inner, before)
      : { branch, index: before.index + 1 + inner - before.shown };
  }

  /** For a row under a collapsed one, the position of that one. */
  positionOf({ branch, index }: Place): number {
    branch.measure();
    const before = branch.children[branch.slotOf(index) - 1];
    const inner = before ? before.offset + before.shown + index - before.index : index;
    if (!branch.parent) return inner;
    const own = this.positionOf({ branch: branch.parent, index: branch.index });
    return this.isOpen(branch) ? own + 1 + inner : own;
  }

  /** Whether a branch's children are in view. */
  isOpen(branch: Branch): boolean {
    return branch.isExpanded && (!branch.parent || this.isOpen(branch.parent));
  }

  /** The branch of a row, if it has one. */
  find(row: RowIndex): Branch | undefined {
    return row.reduce<Branch | undefined>((branch, index) => branch?.childAt(index), this.root);
  }

  /** The branch of a row, made if need be. */
  make(row: RowIndex): Branch {
    return row.reduce((parent, index, depth) => {
      let child = parent.childAt(index);
      if (!child) {
        child = new Branch(parent, index, this.countOf(row.slice(0, depth + 1)));
        parent.children.splice(parent.slotOf(index), 0, child);
        parent.invalidate();
      }
      return child;
    }, this.root);
  }

  /** The rows in view from position `start` up to `end`. */
  *runs(start: number, end: number): Generator<Run> {
    for (let position = start; position < Math.min(end, this.size);) {
      const { branch, index } = this.placeAt(position);
      const next = branch.children[branch.slotOf(index)];
      const length = Math.min((next ? next.index + 1 : branch.count) - index, end - position);
      yield { branch, start: index, end: index + length };
      position += length;
    }
  }

  /** Every branch, each before its children. */
  *branches(branch = this.root): Generator<Branch> {
    yield branch;
    for (const child of branch.children) yield* this.branches(child);
  }

  /** Follows the children of `branch` to their new indices, where -1 means gone. */
  move(branch: Branch, newIndex: (index: number) => number, count: number): void {
    for (const child of branch.children) child.index = newIndex(child.index);
    branch.children = branch.children.filter((child) => child.index >= 0).sort((a, b) => a.index - b.index);
    branch.count = count;
    branch.invalidate();
  }
}
