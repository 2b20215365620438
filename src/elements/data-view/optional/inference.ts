import { inferDataModel, RowTableDataModel, TreeDataModel, type AbstractDataModel } from '../../../data-view/index.js';

function shapeOf(model: RowTableDataModel): unknown[] {
  const columns = [model.rowHeaderData, ...model.columnData];
  const children = model instanceof TreeDataModel ? model.children : null;
  return [
    children,
    ...columns.flatMap((column) => [column?.constructor, column?.title, column?.valueType.constructor]),
  ];
}

function isSameShape(a: RowTableDataModel, b: RowTableDataModel): boolean {
  const [before, after] = [shapeOf(a), shapeOf(b)];
  return before.length === after.length && before.every((each, index) => each === after[index]);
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
