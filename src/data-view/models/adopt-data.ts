import type { AbstractDataModel } from '../abstract-data-model.js';
import type { TableColumn } from './column-table-data-model.js';
import type { AbstractDataAccessor } from './data-accessors.js';
import { inferDataModel, inferTree } from './infer-data-model.js';
import { ObjectDataModel } from './object-data-model.js';
import { RowTableDataModel } from './row-table-data-model.js';
import { TreeDataModel } from './tree-data-model.js';
import { ValueListModel } from './value-list-model.js';

type Column = AbstractDataAccessor | TableColumn;

/** The class last inferred for each column of a model that is shown. A type that the page sets lasts as long. */
const inferredTypes = new WeakMap<Column, unknown>();

const childrenOf = (model: RowTableDataModel) => (model instanceof TreeDataModel ? String(model.children) : null);

const accessorsOf = (model: RowTableDataModel) => [model.rowHeaderData ?? [], model.columnData].flat();

/** What a column reads from a record. */
const placeOf = (column: Column) =>
  JSON.stringify(['key', 'attr', 'index'].map((name): unknown => Reflect.get(column, name)));

function hasValues(records: unknown, column: AbstractDataAccessor, children: string | null): boolean {
  const hasValue = (record: object) =>
    column.getValue(record) !== null ||
    (children !== null && hasValues(Reflect.get(Object(record), children), column, children));
  return Array.isArray(records) && records.some(hasValue);
}

/** @param isEmpty A column that has been emptied says nothing of its type. */
function retype(column: Column, { valueType }: Column, isEmpty: () => boolean): void {
  if (inferredTypes.get(column) === valueType.constructor || isEmpty()) return;
  inferredTypes.set(column, valueType.constructor);
  column.valueType = valueType;
}

/** Records that have no column in common with the present ones are another table. */
function adoptRecords(current: RowTableDataModel, next: RowTableDataModel): boolean {
  const before = new Map(accessorsOf(current).map((column) => [placeOf(column), column]));
  const [inferred, children] = [accessorsOf(next), childrenOf(next)];
  const columns = inferred.map((column) => before.get(placeOf(column)) ?? column);
  const kept = inferred.filter((column) => before.has(placeOf(column))).length;
  const isSame = kept === before.size && kept === inferred.length;
  if ((kept === 0 && !isSame) || childrenOf(current) !== children) return false;
  if (isSame) current.updateData(next.data);
  else {
    const header = next.rowHeaderData && (columns.find((column) => column === current.rowHeaderData) ?? columns[0]);
    const columnData = columns.filter((column) => column !== header);
    current.batch(() => Object.assign(current, { data: next.data, rowHeaderData: header, columnData }));
  }
  for (const [at, column] of inferred.entries())
    retype(columns[at] ?? column, column, () => !hasValues(next.data, column, children));
  return true;
}

function adoptValues(current: ValueListModel, { columns: [next] }: ValueListModel): boolean {
  const [column] = current.columns;
  if (!column || !next) return false;
  const { values } = next;
  current.updateValues(values);
  retype(column, next, () => Array.isArray(values) && values.every((value) => (value ?? null) === null));
  return true;
}

/** Gives `current` the data of `next`, and tells whether it could. */
function adopt(current: AbstractDataModel | null, next: AbstractDataModel): boolean {
  if (current instanceof RowTableDataModel && next instanceof RowTableDataModel) return adoptRecords(current, next);
  if (current instanceof ValueListModel && next instanceof ValueListModel) return adoptValues(current, next);
  if (!(current instanceof ObjectDataModel && next instanceof ObjectDataModel)) return false;
  if (current.data === next.data) current.fire('structureChanged');
  else current.data = next.data;
  return true;
}

/** A tree whose last child has gone is still that tree. */
function asTree(next: AbstractDataModel, current: AbstractDataModel | null): AbstractDataModel {
  if (!(current instanceof TreeDataModel && next instanceof RowTableDataModel) || next.isTree) return next;
  const tree = inferTree(next.data, String(current.children)) as TreeDataModel;
  const places = (model: RowTableDataModel) => accessorsOf(model).map(placeOf).sort().join();
  return places(tree) === places(current) ? tree : next;
}

/**
 * The model to show for `data`: `current` with the new data, if that is a later state of the same table. A
 * framework assigns `data` at each change, which must not undo what the person has arranged. An empty array says
 * nothing of the columns, so it keeps those that there are, or else gives no model yet.
 */
export function modelFor(data: object, current: AbstractDataModel | null): AbstractDataModel | null {
  if (Array.isArray(data) && data.length === 0) {
    if (current instanceof RowTableDataModel) current.updateData(data);
    else if (current instanceof ValueListModel) current.updateValues(data);
    else return null;
    return current;
  }
  const next = asTree(inferDataModel(data), current);
  const columns =
    next instanceof RowTableDataModel ? accessorsOf(next) : next instanceof ValueListModel ? next.columns : [];
  for (const column of columns) inferredTypes.set(column, column.valueType.constructor);
  return adopt(current, next) ? current : next;
}
