import { inferDataModel, RowTableDataModel, TreeDataModel, type AbstractDataModel } from '../../../data-view/index.js';

const childrenOf = (model: RowTableDataModel) => (model instanceof TreeDataModel ? model.children : null);

function isSameShape(current: RowTableDataModel, next: RowTableDataModel): boolean {
  const [before, after] = [
    [current.rowHeaderData, ...current.columnData],
    [next.rowHeaderData, ...next.columnData],
  ];
  return (
    childrenOf(current) === childrenOf(next) &&
    before.length === after.length &&
    after.every((column, index) => {
      const old = before[index];
      if (column?.constructor !== old?.constructor || column?.title !== old?.title) return false;
      if (column?.valueType.constructor === old?.valueType.constructor) return true;
      // A column that has been emptied says nothing of its type.
      return childrenOf(next) === null && next.data.every((record) => column?.getValue(record) === null);
    })
  );
}

/**
 * The model to show for `data`: `current` with the new records, if they have the same columns. A framework
 * assigns `data` at each change, which must not undo what the person has arranged. An empty array says
 * nothing of the columns, so it keeps those that there are, or else gives no model yet.
 */
export function modelFor(data: object, current: AbstractDataModel | null): AbstractDataModel | null {
  const next = Array.isArray(data) && data.length === 0 ? null : inferDataModel(data);
  if (!(current instanceof RowTableDataModel)) return next;
  if (next && !(next instanceof RowTableDataModel && isSameShape(current, next))) return next;
  current.updateData(next?.data ?? (data as unknown[]));
  return current;
}
