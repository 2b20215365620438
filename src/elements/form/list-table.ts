/** A list of objects as a `<data-view>`. A form loads this only when it has such a list. */

import * as data from '../../data-view/index.js';
import { traitsOf, type HasTraits, type Trait } from '../../traits/index.js';
import { DataViewElement } from '../data-view/data-view-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import { storedTraitsOf, viewOf, type FormTable } from './form-plan.js';
import { labelOf, type NamedItem } from './form-rows.js';
import type { FormItem } from '../../actions/index.js';

function valueTypeOf(trait: Trait | undefined, isEditable: boolean): data.AbstractValueType | undefined {
  const limit = (value: number | undefined) => (Number.isFinite(value) ? value : undefined);
  const limits = { minimum: limit(trait?.minimum), maximum: limit(trait?.maximum), isEditable };
  const makers: Partial<Record<string, () => data.AbstractValueType>> = {
    string: () => new data.TextValue({ isEditable }),
    int: () => new data.IntValue(limits),
    number: () => new data.FloatValue(limits),
    boolean: () => new data.BoolValue({ isEditable }),
    enum: () => new data.EnumValue({ values: trait?.values ?? [], isEditable }),
    color: () => new data.ColorValue({ isEditable }),
  };
  return makers[trait?.kind ?? '']?.();
}

function namedIn(items: readonly FormItem[]): NamedItem[] {
  return items.flatMap((item) =>
    typeof item === 'string' ? { name: item } : item.name === undefined ? namedIn(item.items) : item,
  );
}

/** The columns are those of the first object. One that is listed and has no type of its own is shown as text. */
function columnsOf({ item }: FormTable, first: HasTraits): data.AttributeDataAccessor[] {
  return namedIn(item.items ?? viewOf(first) ?? storedTraitsOf(first)).flatMap((column) => {
    const suited = valueTypeOf(traitsOf(first).get(column.name), column.readOnly !== true);
    const valueType = suited ?? (item.items && new data.TextValue({ isEditable: false }));
    const title = labelOf(column, first, column.name);
    return valueType ? new data.AttributeDataAccessor({ attr: column.name, title, valueType }) : [];
  });
}

export class ListTable {
  readonly view: DataViewElement;
  readonly #model = new data.RowTableDataModel();

  constructor() {
    define('data-view', DataViewElement);
    this.view = Object.assign(make('data-view'), { dataModel: this.#model, hideRowHeaders: true });
    this.view.part.add('table');
  }

  show(table: FormTable, label: string): void {
    const { owner, name, item } = table;
    const records = [...(Reflect.get(owner, name) as HasTraits[])];
    const [model, columns] = [this.#model, records[0] ? columnsOf(table, records[0]) : null];
    const shapeOf = (list: readonly data.AbstractDataAccessor[]) => list.map(({ title }) => title).join('\n');
    if (columns && shapeOf(columns) !== shapeOf(model.columnData)) model.columnData = columns;
    if (records.length !== model.data.length || records.some((record, at) => record !== model.data[at]))
      model.data = records;
    Object.assign(this.view, { ariaLabel: label, editable: item.readOnly !== true }, item.fieldDefaults);
  }
}
