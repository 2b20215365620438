import type { TraitChange } from '../../traits/index.js';
import { matchRecords } from '../identity/match-records.js';
import { movesUnder } from '../identity/row-moves.js';
import { dataViewLabels } from '../labels.js';
import { ColumnTableDataModel } from './column-table-data-model.js';
import type { ValueArray } from './storage.js';

/** An array of plain values as one column. With nothing else to go by, a row is known by its value. */
export class ValueListModel extends ColumnTableDataModel {
  /** The values as views know them. A typed array is not copied: changed in place, it is the same rows. */
  #known: ValueArray = [];

  constructor(values: ValueArray) {
    super({ columns: [{ title: dataViewLabels.value, values }] });
    this.#remember();
  }

  /** Takes a later state of the same list. */
  updateValues(values: ValueArray): void {
    const [column] = this.columns;
    if (!column) return;
    const moves = values === this.#known ? () => null : movesUnder([], matchRecords(this.#known, values));
    ColumnTableDataModel.quietly(this, () => (column.values = values));
    this.fire('rowsMoved', moves);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'valuesChanged') {
      this.#remember();
      return;
    }
    const [[index]] = change.new as [number[]];
    if (index !== undefined) this.#known[index] = this.columns[0]?.values[index];
  }

  #remember(): void {
    const values = this.columns[0]?.values ?? [];
    this.#known = Array.isArray(values) ? (values as unknown[]).slice() : values;
  }
}
