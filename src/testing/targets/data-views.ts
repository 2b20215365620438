import type { AbstractDataModel, ColumnIndex, ItemIndex, RowIndex } from '../../data-view/index.js';
import type { DataViewElement } from '../../elements/index.js';
import { describeValue } from '../../traits/index.js';
import { checkUsable } from '../dom/state.js';
import { describeElement, isElement } from '../dom/tree.js';
import { Disabled, TargetNotFound } from '../errors.js';
import { Cell } from '../locations.js';
import { Selected, SelectedIndices, SelectedText } from '../queries.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { settle, waitFor } from '../waiting.js';
import { ElementControl, hasFocus, partOf } from './element-control.js';
import { isDataView } from './kinds.js';

/** The view that an element is a cell of. */
export function dataViewOf(target: unknown): DataViewElement | undefined {
  const host =
    isElement(target) && target.matches('[aria-colindex]') && (target.getRootNode() as Partial<ShadowRoot>).host;
  return isDataView(host) ? host : undefined;
}

/** A cell never has the browser's focus. Keys go to the one that the view's cursor is on. */
export class CellControl extends ElementControl {
  constructor(
    cell: HTMLElement,
    private readonly view: DataViewElement,
  ) {
    super(cell);
  }

  override async focus(wrapper: UIWrapper): Promise<void> {
    checkUsable(this.element, this.name);
    // Only the cell under the cursor has an id. The cursor starts on a cell without selecting it.
    const isEditing = partOf(this.view, 'editor')?.matches('.open');
    const isCurrent = this.element.id !== '' && (this.element.ariaSelected !== 'false' || isEditing);
    if (!isCurrent || !hasFocus(this.view)) await wrapper.driver.click(this.aim(wrapper).point, 'left', 1);
  }
}

async function findCell({ target: view, timeout }: UIWrapper<DataViewElement>, cell: Cell): Promise<HTMLElement> {
  const [row, column] = [cell.row, cell.column].map((index) => (typeof index === 'number' ? [index] : index)) as [
    RowIndex,
    ColumnIndex,
  ];
  const name = `the cell at row ${describeValue(row)}, column ${describeValue(column)} of ${describeElement(view)}`;
  const isLoaded = async () => (await view.updateComplete) && !partOf(view, 'progress');
  await waitFor(isLoaded, () => `the data of ${describeElement(view)}`, timeout);
  const model = view.dataModel;
  if (!model?.isRowValid(row) || !model.isColumnValid(column)) {
    const size = model ? `${model.getRowCount([])} rows and ${model.getColumnCount()} columns` : 'no data';
    throw new TargetNotFound(`Cannot find ${name}, which has ${size}.`);
  }
  if (!view.checkVisibility()) throw new Disabled(name, 'hidden', 'the view is not rendered');
  const scrollTo = async () => {
    view.scrollToItem(row, column);
    await view.updateComplete;
    // A view that has just appeared learns its size in the next frame.
    if (!view.cellElement(row, column)) await settle();
    const element = view.cellElement(row, column);
    if (!element) throw new Disabled(name, 'hidden', 'the view filters it out, hides its headers or has no room');
    return element.parentElement?.ariaBusy !== 'true' && element;
  };
  return waitFor(scrollTo, () => `${name} to load`, timeout);
}

/** The cells of a selected item: itself, or those of its row or its column. */
function cellsOf(view: DataViewElement, model: AbstractDataModel, [row, column]: ItemIndex): ItemIndex[] {
  if (view.selectionType === 'row') return view.columnOrder.map((each) => [row, each]);
  if (view.selectionType === 'item') return [[row, column]];
  return Array.from({ length: model.getRowCount(row) }, (_, index) => [[...row, index], column]);
}

function readSelection<Value>(view: DataViewElement, read: (model: AbstractDataModel, ...cell: ItemIndex) => Value) {
  const model = view.dataModel;
  return model ? view.selection.map((item) => cellsOf(view, model, item).map((cell) => read(model, ...cell))) : [];
}

export const dataViewRules: Rules = {
  interactions: [
    rule(isDataView, SelectedIndices, ({ target }) => [...target.selection]),
    rule(isDataView, Selected, ({ target }) => {
      const values = readSelection(target, (model, row, column): unknown => model.getValue(row, column));
      return target.selectionType === 'item' ? values.flat() : values;
    }),
    rule(isDataView, SelectedText, ({ target }) => {
      const texts = readSelection(target, (model, row, column) =>
        model.getValueType(row, column).getText(model, row, column),
      );
      return texts.length > 0 ? texts.map((cells) => cells.join('\t')).join('\n') : null;
    }),
  ],
  locations: [rule(isDataView, Cell, findCell)],
};
