import { EditCellsCommand, type CellChange, type CellEdit } from '../../../data-view/index.js';
import type { Grid } from '../grid.js';

function announce(grid: Grid | undefined, changes: readonly CellChange[]): void {
  const [first] = changes;
  if (first) grid?.emit('value-change', { ...first, changes });
}

/** An edit that tells its view when it is undone or redone. A stack may outlive the view, so the link is weak. */
class UndoableEdit extends EditCellsCommand {
  readonly #grid: WeakRef<Grid>;

  constructor(grid: Grid, edits: Iterable<CellEdit>, name: string) {
    super(grid.view.model, edits, { name });
    this.#grid = new WeakRef(grid);
  }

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
    queueMicrotask(() => announce(this.#grid.deref(), changes));
  }
}

/** Makes edits one step on the command stack. Throws, having changed nothing, if one is refused. */
export function pushEdits(grid: Grid, edits: Iterable<CellEdit>, name: string): void {
  const command = new UndoableEdit(grid, edits, name);
  if (command.changes.length === 0) return;
  grid.host.commandStack.push(command);
  if (grid.notice?.isError) grid.notify(null);
  announce(grid, command.changes);
}
