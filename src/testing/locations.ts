import type { ColumnIndex, RowIndex } from '../data-view/index.js';

/** An element, a component or an action with this `id`. */
export class TargetById {
  constructor(readonly id: string) {}
}

/** What has this `name`, or else this label, heading or text, or else is this CSS part. */
export class TargetByName {
  constructor(readonly name: string) {}
}

/** One of the target's options, items, children or buttons, counted from 0. */
export class Index {
  constructor(readonly index: number) {}
}

/**
 * A cell of a table. In a data view, these are the model's indices however the view is sorted, and as
 * there, `[]` is the headers and `[2, 0]` the first child of row 2.
 */
export class Cell {
  constructor(
    readonly row: number | RowIndex,
    readonly column: number | ColumnIndex,
  ) {}
}
