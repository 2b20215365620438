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

/** A port of a component, to drag a connector from or to. */
export class Port {
  constructor(readonly name: string) {}
}

/** A side of a dock or of one of its panes, to drag a pane to. */
export class Side {
  constructor(readonly side: 'left' | 'right' | 'top' | 'bottom') {}
}

/**
 * An item in the menu of a dock's pane or of a data view's column header, by the labels that lead to it.
 *
 * @example
 * await pane.locate(new MenuItem('Move to', 'Right')).perform(new MouseClick());
 */
export class MenuItem {
  readonly path: readonly string[];

  constructor(label: string, ...labelsInside: string[]) {
    this.path = [label, ...labelsInside];
  }
}
