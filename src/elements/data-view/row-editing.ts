import { html, nothing } from 'lit';
import { AbstractCommand } from '../../commands/index.js';
import {
  dataViewLabels,
  EditCellsCommand,
  InsertRowsCommand,
  RemoveRowsCommand,
  type CellEdit,
  type RowIndex,
} from '../../data-view/index.js';
import {
  emptyRecord,
  fromSource,
  groupEdits,
  InsertAndEditCommand,
  showingNewRows,
  sourceOf,
  takesRows,
  type Selecting,
  type ViewModel,
} from '../../data-view/view/index.js';
import { isDisabled, tell, type Host } from './host.js';
import type { Notices } from './notices.js';

/** A step that tells its view of each undo and redo. A stack may outlive the view, so the link is weak. */
class RowsStep extends AbstractCommand {
  constructor(
    readonly command: RemoveRowsCommand | InsertAndEditCommand,
    readonly growth: number,
    private readonly owner: WeakRef<RowEditing>,
  ) {
    super({ name: command.name });
  }

  do(): void {
    this.command.do();
  }

  override undo(): void {
    this.command.undo();
    queueMicrotask(() => this.owner.deref()?.announce(this, true));
  }

  override redo(): void {
    this.do();
    queueMicrotask(() => this.owner.deref()?.announce(this, false));
  }
}

/** The rows that a person adds and deletes. */
export class RowEditing {
  constructor(
    private readonly host: Host,
    private readonly view: ViewModel,
    private readonly selecting: Selecting,
    private readonly notices: Notices,
  ) {}

  get isOn(): boolean {
    const { host } = this;
    return host.editableRows && host.editable && !isDisabled(host) && takesRows(this.view.model);
  }

  /** Adds a row beside the cursor's, in the same groups, or else at the end. The cursor goes to it. */
  add(isAbove = false): void {
    const { view, selecting } = this;
    const { position, columnPosition } = selecting.cursor;
    const place = selecting.place && position >= 0 ? view.tree.placeAt(position) : null;
    const group = place && view.groupAt(place);
    const beside = group
      ? view.fromShown([view.runs?.rowsOf(group.depth, group.number)[0] ?? 0])
      : place && view.rowOf(place);
    const sourceRow = beside && sourceOf(view.model)[1](beside);
    const at = sourceRow && [...sourceRow.slice(0, -1), (sourceRow.at(-1) ?? 0) + Number(!isAbove)];
    const editsOf = groupEdits(view, beside);
    this.insert(
      at,
      1,
      (rows) => rows.flatMap(editsOf),
      dataViewLabels.insertRows,
      ([row]) => {
        const now = row && view.placeOf(row);
        if (now)
          selecting.moveTo(
            { position: view.uncover(now), columnPosition: Math.max(columnPosition, selecting.firstColumn) },
            'replace',
          );
      },
    );
  }

  /**
   * Inserts new records and edits cells, as one step.
   * @param at The row that the first is to be, in the model that holds the rows. With `null` they go at the end.
   */
  insert(
    at: RowIndex | null,
    count: number,
    editsFor: (rows: RowIndex[]) => CellEdit[],
    name: string,
    whenDone: (rows: RowIndex[]) => void,
  ): void {
    const { host, view } = this;
    const { model, typeOf } = view;
    const [source] = sourceOf(model);
    const [parent, index] = [at?.slice(0, -1) ?? [], at?.at(-1) ?? source.getRowCount([])];
    const records = Array.from({ length: count }, () => host.newRecord?.() ?? emptyRecord(model));
    const rows = () =>
      records.flatMap((_, step) =>
        [fromSource(model, [...parent, index + step]) ?? []].filter(({ length }) => length > 0),
      );
    const insertion = new InsertRowsCommand(source, index, records, { parent });
    const command = new InsertAndEditCommand(
      insertion,
      () => new EditCellsCommand(model, editsFor(rows()), { typeOf }),
      name,
    );
    const step = new RowsStep(command, count, new WeakRef(this));
    showingNewRows(view, () => host.commandStack.push(step));
    whenDone(rows());
    this.announce(step, false);
  }

  /** Deletes the rows that have a selected cell or, with none, the cursor's. */
  remove(): void {
    const { host, view, selecting } = this;
    const chosen = host.selectionType === 'column' ? [] : selecting.rows().map(({ row }) => row);
    if (chosen.length === 0) return;
    const step = new RowsStep(new RemoveRowsCommand(view.model, chosen), -chosen.length, new WeakRef(this));
    host.commandStack.push(step);
    selecting.moveTo(selecting.cursor, 'replace');
    this.announce(step, false);
  }

  announce({ command, growth }: RowsStep, isUndone: boolean): void {
    const { host, view } = this;
    const edit = command instanceof InsertAndEditCommand ? command.edit : null;
    const cells = edit?.model === view.model ? EditCellsCommand.changesNow(edit) : [];
    const changes = isUndone
      ? cells.map((change) => ({ ...change, value: change.oldValue, oldValue: change.value }))
      : cells;
    const count = isUndone ? -growth : growth;
    tell(host, 'rows-change', { added: Math.max(0, count), removed: Math.max(0, -count) });
    if (changes[0]) tell(host, 'value-change', { ...changes[0], changes });
  }

  /** The buttons under the rows. */
  render(commit: () => boolean): unknown {
    const { host, notices } = this;
    if (!host.editableRows || !host.editable) return nothing;
    const button = (label: string, keys: string, action: () => void) => {
      const onClick = () => {
        if (!commit()) return;
        // First, since to take the focus has the view believe that the cursor is where it shows.
        notices.attempt(action);
        host.focus();
      };
      return html`<button class="retry" aria-keyshortcuts=${keys} ?disabled=${!this.isOn} @click=${onClick}>
        ${label}
      </button>`;
    };
    return html`<div class="bar" part="row-buttons">
      ${button(dataViewLabels.addRow, 'Control+Enter', () => this.add())}
      ${button(dataViewLabels.deleteRows, 'Control+Delete', () => this.remove())}
    </div>`;
  }
}
