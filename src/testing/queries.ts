declare const RESULT: unique symbol;

/** The base of queries, which gives `inspect` the type of its result. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- `inspect` is its second use.
export abstract class Query<Result> {
  declare readonly [RESULT]: Result;
}

/** The text that a person sees: a control's contents, a button's label, a cell's text. */
export class DisplayedText extends Query<string> {}

/** Whether a check box, a radio button, a toggle or an action is on. */
export class IsChecked extends Query<boolean> {}

/** Whether neither the target nor anything around it is disabled. */
export class IsEnabled extends Query<boolean> {}

/** Whether the target is rendered. It may be scrolled away, or behind something. */
export class IsVisible extends Query<boolean> {}

/** The text of the chosen option or of the selection, or `null` if there is none. */
export class SelectedText extends Query<string | null> {}

/** What is selected: values, or the components of a canvas. */
export class Selected extends Query<unknown[]> {}

/** Where the selection is: the numbers that `Index` takes or, in a data view, `[row, column]` pairs. */
export class SelectedIndices extends Query<(number | readonly [readonly number[], readonly number[]])[]> {}
