import { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';
import { IntValue } from '../value-types/number-values.js';
import type { DataColumn } from './data-column.js';

const rowNumberType = new IntValue({ isEditable: false });

/** What the models made of `DataColumn`s share: the headers, and row numbers where there is no header column. */
export abstract class TableDataModel<Column extends DataColumn> extends AbstractDataModel {
  override get hasNumberedRows(): boolean {
    return this.columnAt([]) === null;
  }

  canHaveChildren(row: RowIndex): boolean {
    return row.length === 0;
  }

  getValue(row: RowIndex, column: ColumnIndex): unknown {
    const source = this.columnAt(column);
    if (row.length === 0) return source ? source.title : dataViewLabels.rowNumber;
    return source ? this.readCell(row, source) : (row.at(-1) ?? 0) + 1;
  }

  getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType {
    return this.columnAt(column)?.[row.length === 0 ? 'titleType' : 'valueType'] ?? rowNumberType;
  }

  /** `null` for row numbers. Throws if there is no such column. */
  protected abstract columnAt(column: ColumnIndex): Column | null;

  protected abstract readCell(row: RowIndex, column: Column): unknown;

  /** Repaints when a column in one of the named traits is updated. */
  protected followColumns(...paths: string[]): void {
    for (const path of paths) {
      this.observe(`${path}.updated`, ({ object }) => {
        if (object === this) this.fire('structureChanged');
        else this.allValuesChanged();
      });
    }
  }
}
