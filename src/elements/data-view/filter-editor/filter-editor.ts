/** The editor of one column's filters. Each change is applied at once. */

import { dataViewLabels, type ColumnFilter } from '../../../data-view/index.js';
import { TEXT_OPERATORS } from '../../../data-view/view/index.js';
import { create } from '../../shared/dom.js';
import { isTaken, keyOf } from '../../shared/keys.js';
import type { Popup } from '../popup.js';
import { FilteredColumn, type ColumnNeeds, type Operator } from './filtered-column.js';
import { RANGE_OPERATORS, RangeEditor } from './range-editor.js';
import { ValueList } from './value-list.js';

const EMPTINESS: readonly Operator[] = ['empty', 'not-empty'];

/** A menu of operators and, for those that need it, a field of text. */
function conditionEditor(column: FilteredColumn, operators: readonly Operator[]) {
  const options = operators.map((operator) => new Option(dataViewLabels.operators[operator], operator));
  const menu = create(
    'select',
    'field',
    { 'aria-label': dataViewLabels.condition },
    new Option(dataViewLabels.noCondition, ''),
    ...options,
  );
  const text = create('input', 'field', { 'aria-label': dataViewLabels.conditionText });
  const showText = () => (text.hidden = menu.value === '' || EMPTINESS.includes(menu.value as Operator));
  const apply = () => {
    const operator = menu.value as Operator;
    const isSet = showText() ? menu.value !== '' : text.value !== '';
    column.replace(operators, ...(isSet ? [{ operator, value: text.value }] : []));
  };
  menu.addEventListener('change', apply);
  text.addEventListener('input', apply);
  const filter = column.filters.find(({ operator }) => operators.includes(operator));
  [menu.value, text.value] = [filter?.operator ?? '', typeof filter?.value === 'string' ? filter.value : ''];
  showText();
  return create('div', 'pair', {}, menu, text);
}

function describe({ operator, value }: ColumnFilter): HTMLElement {
  const values = [value ?? []].flat().map((each) => String(each ?? dataViewLabels.emptyValue));
  return create('p', 'note', {}, new Text(`${dataViewLabels.operators[operator]} ${values.join(', ').slice(0, 200)}`));
}

function button(label: string, action: () => void): HTMLElement {
  const element = create('button', 'retry', { tabindex: '0' }, new Text(label));
  element.addEventListener('click', action);
  return element;
}

/** Tab goes round the editor, and Enter in a field closes it. */
function onKey(event: KeyboardEvent, popup: Popup): void {
  const stops = [...popup.element.querySelectorAll<HTMLElement>('input, select, button')].filter(
    ({ hidden, tabIndex }) => !hidden && tabIndex >= 0,
  );
  const target = event.target as HTMLElement;
  if (isTaken(event)) return;
  if (event.key === 'Enter' && target.localName === 'input') popup.close();
  // A date's field has stops of its own, so the way back from the first is left to `focusout`.
  else if (keyOf(event) === 'Tab' && !event.shiftKey && target === stops.at(-1)) stops[0]?.focus();
  else if (keyOf(event) === 'Tab' && event.shiftKey && target === stops[0] && !target.matches('[type=date]'))
    stops.at(-1)?.focus();
  else return;
  event.preventDefault();
}

export function editFilter(needs: ColumnNeeds & { readonly popup: Popup; readonly signal: AbortSignal }): void {
  const { popup, signal, keyed, key } = needs;
  const column = new FilteredColumn(needs);
  const isRange = column.kind !== 'other';
  const part = isRange ? new RangeEditor(column, signal) : new ValueList(column, signal, () => popup.place());
  const conditions = !isRange && column.isText ? [...TEXT_OPERATORS, ...EMPTINESS] : EMPTINESS;
  const edited: readonly Operator[] = [...conditions, ...(isRange ? RANGE_OPERATORS : (['in', 'not-in'] as const))];
  const clear = () => {
    keyed.setFiltersOf(key, []);
    popup.close();
  };
  popup.element.replaceChildren(
    ...part.nodes,
    conditionEditor(column, conditions),
    ...column.filters.filter(({ operator }) => !edited.includes(operator)).map(describe),
    create(
      'div',
      'pair',
      {},
      button(dataViewLabels.clearFilter, clear),
      button(dataViewLabels.done, () => popup.close()),
    ),
  );
  popup.element.addEventListener('keydown', (event) => onKey(event, popup), { signal });
  popup.place();
  const focusFirst = () =>
    popup.element.querySelector<HTMLElement>('input:not([hidden])')?.focus({ preventScroll: true });
  focusFirst();
  void part.load().then(() => popup.element.matches(':focus') && focusFirst());
}
