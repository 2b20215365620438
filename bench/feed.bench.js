// Rows that arrive in a view of 1,000,000, sorted by a number and filtered to nine in ten. A time runs from the call
// until the view has put the right rows in the document.

import 'enable-elements/elements/data-view.js';
import { ColumnTableDataModel, inferDataModel } from 'enable-elements/data-view';
import { afterFrame, inBackground, median, medianTime, rounded, seededRandom } from './measure.js';

const ROWS = 1_000_000;
const random = seededRandom();

let count = 0;
const readings = (length) =>
  Array.from({ length }, () => ({ id: count++, level: random(), site: `Site ${count % 500}` }));
const filter = (model, row) => model.getValue(row, [0]) % 10 > 0;

function columnsOf(records) {
  const numbers = ['id', 'level'].map((title) => ({
    title,
    values: Float64Array.from(records, (each) => each[title]),
  }));
  return new ColumnTableDataModel({
    columns: [...numbers, { title: 'site', values: records.map(({ site }) => site) }],
  });
}

async function show(properties) {
  const view = Object.assign(document.createElement('data-view'), properties);
  view.style.height = '800px';
  document.body.replaceChildren(view);
  await afterFrame();
  return view;
}

async function timeOf(view, change) {
  await afterFrame();
  return medianTime(1, () => (change(), view.updateComplete));
}

export default async function () {
  const rows = [];
  for (const [kind, make] of Object.entries({ records: inferDataModel, columns: columnsOf })) {
    const dataModel = make(readings(ROWS));
    const view = await show({ dataModel, selection: [[[1], [1]]] });
    const sort = await medianTime(5, (run) => view.sortBy([1], run % 2 ? 'descending' : 'ascending'));
    await view.filterBy(filter);
    const add = (workload, ms, aim) =>
      rows.push({
        workload: `${kind}: ${workload}`,
        ms: rounded(ms),
        'of a sort': rounded(ms / sort),
        ...(aim && { ok: ms / sort <= aim }),
      });
    add('a whole sort, with no filter', sort);

    for (const [where, indexOf] of [
      ['at the end', () => dataModel.getRowCount([])],
      ['at the start', () => 0],
    ]) {
      const times = [];
      for (let run = 0; run < 21; run++) {
        const batch = readings(100);
        const shown = Number(view.shadowRoot.querySelector('[role=grid]').ariaRowCount);
        times.push(await timeOf(view, () => dataModel.insertRows(indexOf(), batch)));
        if (Number(view.shadowRoot.querySelector('[role=grid]').ariaRowCount) !== shown + 90)
          throw new Error('The rows did not show.');
      }
      add(`100 rows ${where}`, median(times), 0.05);
      add('  the first time', times[0]);
    }

    const feed = setInterval(() => dataModel.insertRows(dataModel.getRowCount([]), readings(100)), 100);
    for (const [workload, action] of Object.entries({
      sort: () => view.sortBy([1], 'descending'),
      export: () => view.exportCsv(),
    })) {
      const { ms, longest } = await inBackground(action);
      add(`${workload} under 1,000 rows a second`, ms);
      add('  its longest task', longest);
    }
    clearInterval(feed);
  }

  for (const sortKeys of [[], [{ column: [1], direction: 'ascending' }]]) {
    const view = await show({ data: readings(200_000) });
    await view.sortBy(sortKeys[0]?.column ?? null);
    const removeSome = () => Array.from({ length: 200 }, (_, at) => view.dataModel.removeRows(at * 500));
    const ms = await medianTime(5, () => (removeSome(), view.updateComplete));
    rows.push({
      workload: `200 single removals from 200,000, ${sortKeys.length ? 'sorted' : 'unsorted'}`,
      ms: rounded(ms),
    });
  }

  for (const rowKey of ['id', null]) {
    const view = await show({ rowKey, data: readings(100_000), selection: [[[50_000], [1]]] });
    await view.sortBy([1]);
    const times = [];
    for (let run = 0; run < 7; run++) {
      const data = [...view.data.slice(100).map((each) => ({ ...each })), ...readings(100)];
      times.push(await timeOf(view, () => (view.data = data)));
    }
    rows.push({
      workload: `fresh copies of 100,000 sorted, ${rowKey ? 'with a key' : 'with none'}`,
      ms: rounded(median(times)),
    });
  }
  return rows;
}
