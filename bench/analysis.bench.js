// Filters, groups, totals and finding in a view of 1,000,000 records, while 1,000 more arrive each second. A time runs
// until the view has settled, and no task meanwhile should hold the page for more than 50 ms.

import 'enable-elements/elements/data-view.js';
import { inferDataModel } from 'enable-elements/data-view';
import { afterFrame, inBackground, rounded, seededRandom } from './measure.js';

const random = seededRandom();
let count = 0;
const readings = (length) =>
  Array.from({ length }, () => ({ id: count++, site: `Site ${count % 500}`, depth: count % 20, level: random() }));

const press = (target, key, init) =>
  target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, ...init }));

async function until(condition) {
  while (!condition()) await afterFrame();
}

export default async function () {
  const dataModel = inferDataModel(readings(1_000_000));
  const columns = [
    { key: 'depth', aggregate: 'max', pinned: true },
    { key: 'level', aggregate: 'mean' },
  ];
  const view = Object.assign(document.createElement('data-view'), {
    dataModel,
    columns,
    columnMenu: true,
    findable: true,
  });
  view.style.height = '800px';
  document.body.replaceChildren(view);
  await afterFrame();
  const find = (selector) => view.shadowRoot.querySelector(selector);

  const editFilter = (column, selector) => async () => {
    view.cursor = [[], [column]];
    await view.updateComplete;
    press(find('[role=grid], [role=treegrid]'), 'ArrowDown', { altKey: true });
    view.shadowRoot.querySelectorAll('[part=menu-item]')[2].click();
    await until(() => find(`[part=filter-editor] ${selector}`));
    press(find('[part=filter-editor]'), 'Escape');
  };
  const workloads = {
    'two totals': () => (view.showTotals = true),
    'a range filter': () => (view.columnFilters = [{ key: 'level', operator: '>', value: 0.1 }]),
    'a list of 500 values': editFilter(1, '[type=checkbox]'),
    'a histogram': editFilter(3, '[role=img] > *'),
    '500 groups': () => (view.groupBy = ['site']),
    'all of them expanded': () => view.expandGroups(),
    'sorted within them': () => view.sortBy([3]),
    'an edit that changes a group': () => dataModel.setValue([7], [1], 'Site 9'),
    'a group for each row': () => (view.groupBy = ['id']),
    'no groups': () => (view.groupBy = []),
    async 'finding 100 cells'() {
      press(view, 'f', { ctrlKey: true });
      Object.assign(find('[part=find] input'), { value: '0.1234' }).dispatchEvent(new Event('input'));
    },
  };

  const rows = [];
  const feed = setInterval(() => dataModel.insertRows(dataModel.data.length, readings(100)), 100);
  for (const [workload, action] of Object.entries(workloads)) {
    const { ms, longest } = await inBackground(async () => {
      await action();
      await view.whenSettled();
    });
    rows.push({ workload, ms: rounded(ms), 'longest task': rounded(longest), ok: longest <= 50 });
  }
  clearInterval(feed);
  return rows;
}
