import { anyTrait, type TraitChange } from '../../traits/index.js';
import type { RowIndex } from '../indices.js';
import { ALLOW_CHILDREN } from './row-store.js';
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

  /** @internal */
  [ALLOW_CHILDREN](row: RowIndex): void {
    const { children } = this;
    if (typeof children === 'string' && !this.canHaveChildren(row))
      Reflect.set(Object(this.getRecord(row)), children, []);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'children') this.fire('structureChanged');
  }

  /** @internal */
  protected override childrenOf(record: unknown): unknown[] | null {
    if (typeof record !== 'object' || record === null) return null;
    const { children } = this;
    const found: unknown = typeof children === 'function' ? children(record as never) : Reflect.get(record, children);
    return Array.isArray(found) ? found : null;
  }
}
