import { AbstractCommand } from '../../commands/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { arrangerOf, sourceOf } from '../arrange/sort-filter-data-model.js';
import type { CellEdit, EditCellsCommand } from '../edit-cells-command.js';
import { trackerOf } from '../identity/tracker.js';
import { toColumnIndex, type RowIndex } from '../indices.js';
import { AttributeDataAccessor, IndexDataAccessor, KeyDataAccessor } from '../models/data-accessors.js';
import { SHIFT_ROWS } from '../models/row-store.js';
import { RowTableDataModel } from '../models/row-table-data-model.js';
import type { InsertRowsCommand } from '../row-commands.js';
import type { ViewModel } from './view-model.js';

export const takesRows = (model: AbstractDataModel): boolean => SHIFT_ROWS in sourceOf(model)[0];

/** A record of the model's kind with every cell empty, or 0 in a typed array of integers, which has no empty. */
export function emptyRecord(shown: AbstractDataModel): unknown {
  const [model] = sourceOf(shown);
  if (!(model instanceof RowTableDataModel)) {
    const columns = trackerOf(model).readColumns?.().slice(Number(model.hasNumberedRows)) ?? [];
    return columns.map(({ object }) => {
      const kind = (Reflect.get(object ?? {}, 'values') as object).constructor.name;
      return kind.startsWith('Big') ? 0n : /^(Int|Uint)/.test(kind) ? 0 : null;
    });
  }
  const accessors = [model.rowHeaderData ?? [], model.columnData].flat();
  if (accessors.some((accessor) => accessor instanceof IndexDataAccessor)) return accessors.map(() => null);
  const record = model.data[0] instanceof Map ? new Map() : {};
  for (const accessor of accessors) {
    if (accessor instanceof AttributeDataAccessor) {
      let owner: object = record;
      for (const name of accessor.attr.split('.').slice(0, -1)) {
        if (!Object.hasOwn(owner, name))
          Object.defineProperty(owner, name, { value: {}, enumerable: true, writable: true, configurable: true });
        owner = Object(Reflect.get(owner, name)) as object;
      }
    }
    if (accessor instanceof AttributeDataAccessor || accessor instanceof KeyDataAccessor)
      accessor.setValue(record, null);
  }
  return record;
}

/** Runs an insertion whose rows show whatever the filter says, as edited rows do, so that they can be filled in. */
export function showingNewRows(view: ViewModel, insert: () => void): void {
  const order = arrangerOf(view.shown)?.order;
  if (order) order.admitsAll = true;
  try {
    insert();
  } finally {
    if (order) order.admitsAll = false;
  }
}

/** The edits that keep a new row in the groups of the one that it was put beside. */
export function groupEdits(view: ViewModel, beside: RowIndex | null): (row: RowIndex) => CellEdit[] {
  const { model, runs } = view;
  const columns = beside?.length === 1 ? (runs?.keys ?? []).flatMap((key) => view.keys.columnOf(key) ?? []) : [];
  const cells = columns.map(toColumnIndex).map((column) => {
    const row = beside ?? [];
    return { column, text: view.typeOf(row, column).getFullText(model, row, column) };
  });
  return (row) => cells.filter(({ column }) => model.canSetValue(row, column)).map((cell) => ({ row, ...cell }));
}

/** Inserts rows and then edits cells, theirs among them, as one step: both, or neither. */
export class InsertAndEditCommand extends AbstractCommand {
  edit: EditCellsCommand | null = null;

  /** @param makeEdit Called once the rows are there. */
  constructor(
    private readonly insert: InsertRowsCommand,
    private makeEdit: (() => EditCellsCommand) | null,
    name: string,
  ) {
    super({ name });
  }

  do(): void {
    this.insert.do();
    try {
      this.edit ??= this.makeEdit?.() ?? null;
      this.makeEdit = null;
      this.edit?.do();
    } catch (error) {
      this.insert.undo();
      throw error;
    }
  }

  undo(): void {
    this.edit?.undo();
    this.insert.undo();
  }
}
