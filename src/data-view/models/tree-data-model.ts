import { anyTrait, type TraitChange } from '../../traits/index.js';
import type { RowIndex } from '../indices.js';
import { RowTableDataModel } from './row-table-data-model.js';

/**
 * A tree of records, each of which may hold an array of more. Only the rows that are shown are visited.
 *
 * @example
 * new TreeDataModel({ data: folders, children: 'entries', rowHeaderData: new KeyDataAccessor({ key: 'name' }) });
 */
export class TreeDataModel extends RowTableDataModel.with({
  /** The property that holds a record's children, or a function that gives the same array each time. */
  children: anyTrait<string | ((record: never) => unknown[] | null | undefined)>('children'),
}) {
  override get isTree(): boolean {
    return true;
  }

  override canHaveChildren(row: RowIndex): boolean {
    return this.recordsUnder(row) !== null;
  }

  override getRecord(row: RowIndex): unknown {
    let record: unknown;
    for (const [depth, index] of row.entries()) record = (depth === 0 ? this.data : this.#childrenOf(record))?.[index];
    return record;
  }

  protected override recordsUnder(row: RowIndex): unknown[] | null {
    return row.length === 0 ? this.data : this.#childrenOf(this.getRecord(row));
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'children') this.fire('structureChanged');
  }

  #childrenOf(record: unknown): unknown[] | null {
    if (typeof record !== 'object' || record === null) return null;
    const { children } = this;
    const found: unknown = typeof children === 'function' ? children(record as never) : Reflect.get(record, children);
    return Array.isArray(found) ? found : null;
  }
}
