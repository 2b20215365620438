import type {
  AbstractDataModel,
  AbstractValueType,
  CellChange,
  ColumnIndex,
  ItemIndex,
  RowIndex,
  SortKey,
  ViewState,
} from '../../data-view/index.js';

/** The cell that a renderer or an editor is asked about. The row is `[]` for a column header. */
export interface CellContext {
  readonly model: AbstractDataModel;
  readonly row: RowIndex;
  readonly column: ColumnIndex;
  readonly valueType: AbstractValueType;
}

/** Gives what a cell shows in place of its text, or nothing to leave it as it is. A string is text, never markup. */
export type CellRenderer = (cell: CellContext) => Node | string | null | undefined;

/** A control that edits one cell. Enter, Tab and leaving it commit its value, and Escape cancels. */
export interface CellEditor {
  /** It is laid over the cell and focused. */
  readonly element: HTMLElement;
  /** The editor value, for the value type's `setEditorValue`. */
  getValue(): unknown;
}

/** Gives the editor of a cell, or nothing for the built-in one. The editor may call `commit` to finish. */
export type CellEditorFactory = (cell: CellContext, commit: () => void) => CellEditor | null | undefined;

/** Takes things that are dropped on a view. `item` is the cell under the pointer, if there is one. */
export interface DataViewDropHandler {
  /** Asked during the drag, when the browser shows only the types of the data, and again at the drop. */
  canHandleDrop(data: DataTransfer, item: ItemIndex | null): boolean;
  handleDrop(data: DataTransfer, item: ItemIndex | null): unknown;
}

export interface DataViewEvents {
  /** The first change is also spread into the detail, since there is often only one. */
  'value-change': CustomEvent<CellChange & { readonly changes: readonly CellChange[] }>;
  'selection-change': CustomEvent<{ readonly selection: readonly ItemIndex[] }>;
  deleting: CustomEvent<null>;
  'sort-change': CustomEvent<{ readonly sortKeys: readonly SortKey[] }>;
  'view-state-change': CustomEvent<{ readonly viewState: ViewState }>;
  'rows-change': CustomEvent<{ readonly added: number; readonly removed: number }>;
  load: CustomEvent<{ readonly dataModel: AbstractDataModel; readonly warnings: readonly string[] }>;
  error: ErrorEvent;
}
