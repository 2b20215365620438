import type { TraitChange } from '../../traits/index.js';
import { AbstractDataModel } from '../abstract-data-model.js';
import { untraced } from '../identity/live-row.js';
import { matchColumns, type ColumnKey } from '../identity/match-columns.js';
import { trackerOf } from '../identity/tracker.js';
import { ROW_HEADER, toColumnIndex, type ColumnIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { refuseCell } from '../refusals.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';
import { IntValue } from '../value-types/number-values.js';
import { keyOfColumn, type DataColumn } from './data-column.js';

const rowNumberType = new IntValue({ isEditable: false });

/** What the models made of `DataColumn`s share: the headers, and row numbers where there is no header column. */
export abstract class TableDataModel<Column extends DataColumn> extends AbstractDataModel {
  /** A plain copy of the list of columns, which is read for every cell and is slow to read while it is observable. */
  #columns: readonly Column[] | null = null;

  override get hasNumberedRows(): boolean {
    return this.columnAt([]) === null;
  }

  getColumnCount(): number {
    return this.#list().length;
  }

  canHaveChildren(row: RowIndex): boolean {
    return row.length === 0;
  }

  getValue(row: RowIndex, column: ColumnIndex): unknown {
    const source = this.columnAt(column);
    if (row.length === 0) return source ? source.title : dataViewLabels.rowNumber;
    return source ? this.readCell(untraced(row, column[0] ?? ROW_HEADER), source) : (row.at(-1) ?? 0) + 1;
  }

  getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType {
    return this.columnAt(column)?.[row.length === 0 ? 'titleType' : 'valueType'] ?? rowNumberType;
  }

  /** @internal `null` for row numbers. Throws if there is no such column. */
  protected columnAt(column: ColumnIndex): Column | null {
    if (column[0] === undefined) return this.headerColumn();
    return this.#list()[column[0]] ?? refuseCell([], column);
  }

  /** @internal Where a column is, or the one that has its key. `null` if the model has neither. */
  protected indexOfColumn(column: Column | null): ColumnIndex | null {
    const index = column ? this.#list().indexOf(column) : -1;
    if (index >= 0) return [index];
    if (column === this.headerColumn()) return [];
    const place = column && matchColumns([keyOfColumn(column)], this.#keys())?.(-1);
    return place === null ? null : toColumnIndex(place ?? ROW_HEADER);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'valuesChanged') this.#columns = null;
  }

  /** @internal */
  protected abstract headerColumn(): Column | null;

  /** @internal */
  protected abstract dataColumns(): readonly Column[];

  /** @internal */
  protected abstract readCell(row: RowIndex, column: Column): unknown;

  /** @internal Repaints when a column in one of the named traits is updated. */
  protected followColumns(...paths: string[]): void {
    const tracker = trackerOf(this);
    tracker.readColumns = () => this.#keys();
    tracker.watchColumns();
    for (const path of paths) {
      this.observe(`${path}.updated`, ({ object }) => {
        if (object === this) this.fire('structureChanged');
        else this.allValuesChanged();
      });
    }
  }

  #keys(): ColumnKey[] {
    const header = this.headerColumn();
    return [header ? keyOfColumn(header) : { object: rowNumberType }, ...this.dataColumns().map(keyOfColumn)];
  }

  #list(): readonly Column[] {
    return (this.#columns ??= [...this.dataColumns()]);
  }
}
