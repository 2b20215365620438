/** What a provider has selected. */
export interface ListSelection<Item = unknown> {
  readonly providerId: string;
  readonly items: readonly Item[];
}

export type SelectionListener = (selection: ListSelection) => void;

export interface SetSelectionOptions {
  /** Whether to pass over the items that the provider cannot select. By default they make it throw, and change nothing. */
  readonly ignoreMissing?: boolean;
}

/** Something that has a selection. A `HasTraits` with a trait or an event called `selection` has the `observe`. */
export interface SelectionProvider {
  readonly providerId: string;
  getSelection(): ListSelection;
  setSelection(items: readonly unknown[], options: SetSelectionOptions): void;
  /** Calls `observer` after each change of the selection, until the returned function is called. */
  observe(name: 'selection', observer: () => void): () => void;
  /** The same for when more items may have come. A linked provider is then offered those that it lacked. */
  observeItems?(observer: () => void): () => void;
}
