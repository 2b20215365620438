import { RowTableDataModel, TreeDataModel, type AbstractDataModel } from '../../../data-view/index.js';

function shapeOf(model: RowTableDataModel): unknown[] {
  const columns = [model.rowHeaderData, ...model.columnData];
  const children = model instanceof TreeDataModel ? model.children : null;
  return [
    children,
    ...columns.flatMap((column) => [column?.constructor, column?.title, column?.valueType.constructor]),
  ];
}

/**
 * Gives `next`'s records to `current`, if both were inferred to have the same columns, and tells whether it
 * did. A framework assigns `data` at each change, which must not undo what the person has arranged.
 */
export function updateInPlace(current: AbstractDataModel | null, next: AbstractDataModel): boolean {
  if (!(current instanceof RowTableDataModel && next instanceof RowTableDataModel)) return false;
  const [before, after] = [shapeOf(current), shapeOf(next)];
  if (before.length !== after.length || before.some((each, index) => each !== after[index])) return false;
  current.updateData(next.data);
  return true;
}

export { inferDataModel } from '../../../data-view/index.js';
