import {
  dataViewLabels,
  EditCellsCommand,
  type CellChange,
  type CellEdit,
  type TextTable,
} from '../../data-view/index.js';
import {
  clearingEdits,
  FOOTER,
  planPaste,
  toColumnIndex,
  type Selecting,
  type Spot,
  type ViewModel,
} from '../../data-view/view/index.js';
import { isDisabled, tell, type Host } from './host.js';
import type { Notices } from './notices.js';
import type { RowEditing } from './row-editing.js';
import type { CellContext } from './types.js';

/** An edit that tells its view when it is undone or redone. A stack may outlive the view, so the link is weak. */
class UndoableEdit extends EditCellsCommand {
  owner: WeakRef<Edits> | null = null;

  override undo(): void {
    super.undo();
    this.#tell(true);
  }

  override redo(): void {
    this.do();
    this.#tell(false);
  }

  /** Once the stack is idle again, so that a listener can push a command of its own. */
  #tell(isUndone: boolean): void {
    queueMicrotask(() => this.owner?.deref()?.announceAgain(this, isUndone));
  }
}

/** Makes what a person enters into steps on the command stack. */
export class Edits {
  constructor(
    private readonly host: Host,
    private readonly view: ViewModel,
    private readonly selecting: Selecting,
    private readonly notices: Notices,
    private readonly rows: Pick<RowEditing, 'isOn' | 'insert'>,
  ) {}

  /** The cell at a spot, if the person may change it. */
  cellAt({ position, columnPosition }: Spot): CellContext | null {
    const { view, host } = this;
    const number = view.columns.order[columnPosition];
    if (!host.editable || isDisabled(host) || position < 0 || number === undefined) return null;
    const { model } = view;
    const [row, column] = [view.rowAt(position), toColumnIndex(number)];
    if (!row) return null;
    const valueType = view.typeOf(row, column);
    return valueType.canEdit(model, row, column) ? { model, row, column, valueType } : null;
  }

  /** Makes edits one step. Throws, having changed nothing, if one is refused. */
  push(edits: Iterable<CellEdit>, name = dataViewLabels.edit, whenDone?: () => void): void {
    const command = new UndoableEdit(this.view.model, edits, { name, typeOf: this.view.typeOf });
    command.owner = new WeakRef(this);
    if (command.changes.length > 0) {
      this.host.commandStack.push(command);
      if (this.notices.current?.isError) this.notices.show(null);
    }
    whenDone?.();
    this.#announce(EditCellsCommand.changesNow(command));
  }

  /** Flips the check box of a cell, and tells whether it has one. */
  toggle(spot: Spot): boolean {
    const cell = this.selecting.isAdrift ? null : this.cellAt(spot);
    if (!cell?.valueType.hasCheckState(cell.model, cell.row, cell.column)) return false;
    const { model, row, column, valueType } = cell;
    const checkState = valueType.getCheckState(model, row, column) === 'checked' ? 'unchecked' : 'checked';
    this.notices.attempt(() => this.push([{ row, column, checkState }]));
    return true;
  }

  clear(name = dataViewLabels.clear): void {
    // What was selected before is out of sight of a cursor on the totals.
    if (this.selecting.cursor.position !== FOOTER) this.push(clearingEdits(this.view, this.selecting), name);
  }

  paste(table: TextTable): void {
    if (table.length === 0) return;
    const { view, selecting, host } = this;
    const paste = planPaste(view, selecting, host, table, this.rows.isOn);
    // Before the page hears of the values, which it may answer by moving the rows.
    const select = () => {
      if (paste.corners && host.selectionMode === 'extended') selecting.select(...paste.corners);
    };
    if (paste.missing > 0)
      this.rows.insert(null, paste.missing, (added) => paste.edits(added), dataViewLabels.paste, select);
    else this.push(paste.edits(), dataViewLabels.paste, select);
  }

  /** After an undo or a redo, by which time the cells may be elsewhere, or gone. */
  announceAgain(command: EditCellsCommand, isUndone: boolean): void {
    const changes = command.model === this.view.model ? EditCellsCommand.changesNow(command) : [];
    if (changes.length < command.changes.length)
      this.notices.show({ messages: [dataViewLabels.stepMissed], isError: false });
    this.#announce(
      isUndone ? changes.map((change) => ({ ...change, value: change.oldValue, oldValue: change.value })) : changes,
    );
  }

  #announce(changes: readonly CellChange[]): void {
    const [first] = changes;
    if (first) tell(this.host, 'value-change', { ...first, changes });
  }
}
