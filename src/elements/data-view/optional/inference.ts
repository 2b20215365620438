import {
  ColumnTableDataModel,
  inferDataModel,
  ObjectDataModel,
  RowTableDataModel,
  TreeDataModel,
  type AbstractDataAccessor,
  type AbstractDataModel,
  type TableColumn,
} from '../../../data-view/index.js';

type Column = AbstractDataAccessor | TableColumn;

/** The class last inferred for each column of a model that is shown. A type that the page sets lasts as long. */
const inferredTypes = new WeakMap<Column, unknown>();

const childrenOf = (model: RowTableDataModel) => (model instanceof TreeDataModel ? String(model.children) : null);

function columnsOf(model: AbstractDataModel | null): Column[] {
  if (model instanceof ColumnTableDataModel) return model.columns;
  return model instanceof RowTableDataModel ? [model.rowHeaderData ?? [], model.columnData].flat() : [];
}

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

function adoptRecords(current: RowTableDataModel, next: RowTableDataModel): boolean {
  const before = new Map(columnsOf(current).map((column) => [placeOf(column), column]));
  const after = columnsOf(next) as AbstractDataAccessor[];
  const children = childrenOf(next);
  const isSame = before.size === after.length && after.every((column) => before.has(placeOf(column)));
  if (!isSame || childrenOf(current) !== children) return false;
  for (const column of after) {
    retype(before.get(placeOf(column)) as Column, column, () => !hasValues(next.data, column, children));
  }
  current.updateData(next.data);
  return true;
}

function adoptValues(current: ColumnTableDataModel, { columns: [next] }: ColumnTableDataModel): boolean {
  const [column] = current.columns;
  if (!column || !next) return false;
  const { values } = next;
  retype(column, next, () => Array.isArray(values) && values.every((value) => (value ?? null) === null));
  if (column.values === values) column.fire('updated');
  else column.values = values;
  // They may need sorting again.
  current.fire('rowsMoved', () => null);
  return true;
}

/** Gives `current` the data of `next`, and tells whether it could, which needs the same columns. */
function adopt(current: AbstractDataModel | null, next: AbstractDataModel): boolean {
  if (current instanceof RowTableDataModel && next instanceof RowTableDataModel) return adoptRecords(current, next);
  if (current instanceof ColumnTableDataModel && next instanceof ColumnTableDataModel)
    return adoptValues(current, next);
  if (!(current instanceof ObjectDataModel && next instanceof ObjectDataModel)) return false;
  if (current.data === next.data) current.fire('structureChanged');
  else current.data = next.data;
  return true;
}

/**
 * The model to show for `data`: `current` with the new data, if that has the same columns. A framework
 * assigns `data` at each change, which must not undo what the person has arranged. An empty array says
 * nothing of the columns, so it keeps those that there are, or else gives no model yet.
 */
export function modelFor(data: object, current: AbstractDataModel | null): AbstractDataModel | null {
  if (Array.isArray(data) && data.length === 0) {
    if (current instanceof RowTableDataModel) current.updateData(data);
    else if (current instanceof ColumnTableDataModel) for (const column of current.columns) column.values = data;
    else return null;
    return current;
  }
  const next = inferDataModel(data);
  if (adopt(current, next)) return current;
  for (const column of columnsOf(next)) inferredTypes.set(column, column.valueType.constructor);
  return next;
}
