import { EditCellsCommand, type CellChange } from '../../data-view/index.js';

export interface EditListener {
  valuesEdited(changes: readonly CellChange[]): void;
}

/** An edit that tells its view when it is undone or redone. A stack may outlive the view, so the link is weak. */
export class UndoableEdit extends EditCellsCommand {
  listener: WeakRef<EditListener> | null = null;

  override undo(): void {
    super.undo();
    this.#tell(
      this.changes.map(({ row, column, value, oldValue }) => ({ row, column, value: oldValue, oldValue: value })),
    );
  }

  override redo(): void {
    this.do();
    this.#tell(this.changes);
  }

  /** Once the stack is idle again, so that a listener can push a command of its own. */
  #tell(changes: readonly CellChange[]): void {
    queueMicrotask(() => this.listener?.deref()?.valuesEdited(changes));
  }
}
