// Finds things in a <data-view> by their ARIA roles and indices, as assistive technology does.

import { ColumnTableDataModel, AbstractDataModel, IntValue } from 'enable-elements/data-view';
import { CommandStack } from 'enable-elements/commands';
import { press } from '../../support/browser.js';
import { mount, settle } from '../../support/dom.js';

export const ROW = 28;

/** A view of 600 × 310 px, which shows the header and ten rows, with a stack of its own. */
export async function mountView(properties = {}, attributes = '') {
  const view = await mount(
    `<data-view aria-label="Test" style="width: 600px; height: 310px" ${attributes}></data-view>`,
  );
  Object.assign(view, { commandStack: new CommandStack() }, properties);
  await settle();
  return view;
}

export const find = (view, selector) => view.shadowRoot.querySelector(selector);
export const findAll = (view, selector) => [...view.shadowRoot.querySelectorAll(selector)];
export const scrollerOf = (view) => find(view, '[part~=scroller]');
export const gridOf = (view) => find(view, '[role=grid], [role=treegrid]');

/** A row by its place in view from 0, where -1 is the headers. */
export const rowAt = (view, row) => find(view, `[aria-rowindex="${row + (view.hideColumnHeaders ? 1 : 2)}"]`);

/** A cell by its place in view from 0, where -1 is the headers. */
export function cellAt(view, row, column) {
  return rowAt(view, row)?.querySelector(`[aria-colindex="${column + (view.hideRowHeaders ? 1 : 2)}"]`) ?? null;
}

export const bodyRows = (view) => findAll(view, '[role=row]:not(:has([role=columnheader]))');
export const textsOf = (row) => [...row.children].map((cell) => cell.textContent);
export const columnTexts = (view, column) => bodyRows(view).map((row) => textsOf(row)[column + 1]);

/** The rows, by their place from 0, of which some part can be seen. */
export function rowsInSight(view) {
  const top = find(view, '[part~=header]').getBoundingClientRect().bottom;
  const { bottom } = gridOf(view).getBoundingClientRect();
  const isSeen = (box) => box.bottom > top + 1 && box.top < bottom - 1;
  return bodyRows(view)
    .filter((row) => isSeen(row.getBoundingClientRect()))
    .map((row) => row.ariaRowIndex - 2);
}

/** The cell that a screen reader is told has the focus. */
export function focusedCell(view) {
  return view.shadowRoot.getElementById(view.shadowRoot.activeElement?.getAttribute('aria-activedescendant'));
}

export function cursorOf(view) {
  const cell = focusedCell(view);
  return cell && [cell.parentElement.ariaRowIndex - 2, cell.ariaColIndex - 2];
}

export async function scrollTo(view, top, left) {
  scrollerOf(view).scrollTo({ top, left });
  await settle();
}

export const people = () => [
  { name: 'Cleo', age: 31, city: 'Oslo' },
  { name: 'Abe', age: 58, city: 'Lima' },
  { name: 'Dev', age: 24, city: 'Pune' },
  { name: 'Bo', age: 45, city: 'Oslo' },
];

export const forest = () => [
  {
    name: 'Oak',
    height: 30,
    children: [
      { name: 'Limb', height: 9, children: [{ name: 'Twig', height: 1 }] },
      { name: 'Bough', height: 7 },
    ],
  },
  { name: 'Fern', height: 2 },
  { name: 'Ash', height: 20, children: [{ name: 'Shoot', height: 3 }] },
];

export const numbers = (count) =>
  new ColumnTableDataModel({
    columns: [{ title: 'N', values: Int32Array.from({ length: count }, (_, index) => index) }],
  });

const integer = new IntValue();

/** A table of any size that stores nothing, and counts how often it is asked. A cell holds 1000 × row + column. */
export class CountingModel extends AbstractDataModel {
  reads = 0;
  rowsRead = new Set();

  constructor(rows, columns = 3) {
    super();
    Object.assign(this, { rows, columns });
  }

  getColumnCount() {
    return this.columns;
  }

  canHaveChildren(row) {
    return row.length === 0;
  }

  getRowCount(row) {
    return row.length === 0 ? this.rows : 0;
  }

  getValue([row], [column]) {
    this.reads++;
    this.rowsRead.add(row);
    return row === undefined ? (column ?? null) : column === undefined ? row : 1000 * row + column;
  }

  getValueType() {
    return integer;
  }

  reset() {
    this.reads = 0;
    this.rowsRead.clear();
  }
}

export const isEditing = (view) => getComputedStyle(find(view, '[part~=editor]')).opacity === '1';

/** Pastes what another program might have copied, with the real keys. */
export async function paste(view, text, html) {
  const fill = (event) => {
    event.preventDefault();
    event.stopPropagation();
    event.clipboardData.setData('text/plain', text);
    if (html) event.clipboardData.setData('text/html', html);
  };
  addEventListener('copy', fill, { capture: true, once: true });
  await press('Control+c', 'Control+v');
  await view.updateComplete;
}

/** Every row in the page under the headers, as the texts of its cells with bars between them. */
export const tableOf = (view) => bodyRows(view).map((row) => textsOf(row).join('|'));
export const headingsOf = (view) => textsOf(rowAt(view, -1)).slice(1);

export const catches = () => [
  { site: 'Reef', kind: 'cod', mass: 2.5, count: 1 },
  { site: 'Bay', kind: 'eel', mass: 10, count: 2 },
  { site: 'Reef', kind: 'eel', mass: null, count: 3 },
  { site: null, kind: 'cod', mass: 0.25, count: 4 },
  { site: 'Reef', kind: 'cod', mass: 4.5, count: 5 },
];
