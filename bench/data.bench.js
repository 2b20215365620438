// Work on whole tables: sorting texts, grouping, and loading files. Each row has a page of its own.

import 'enable-elements/elements/data-view.js';
import {
  ArrayDataModel,
  ColumnTableDataModel,
  inferDataModel,
  readTable,
  SortFilterDataModel,
} from 'enable-elements/data-view';
import { csvOf, distinct, RECORDS, TEXTS } from './data-samples.js';
import { afterFrame, inBackground, inTurns, median, rounded, seededRandom } from './measure.js';

const ROWS = 500_000;
const LONGEST = 50;

/** Wraps an action so that it notes in `list` the longest task of each run. */
const noting = (list, action) => async (run) => list.push((await inBackground(() => action(run))).longest);

export async function measureTextSort({ kind }) {
  const [locale, make] = TEXTS[kind];
  const texts = distinct(ROWS, make);
  const source = new ColumnTableDataModel({ columns: [{ title: 'Text', values: texts }] });
  const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' });
  const tasks = [];
  let model, expected;
  const { ms, collator } = await inTurns(3, {
    ms: noting(tasks, () =>
      (model = new SortFilterDataModel({ source, locale })).arrange({
        sortKeys: [{ column: [0], direction: 'ascending' }],
      }),
    ),
    collator: () => (expected = texts.toSorted(compare)),
  });
  if (expected.some((text, index) => model.getValue([index], [0]) !== text))
    throw new Error(`The order of ${kind} differs.`);
  const [ratio, longest] = [rounded(ms / collator), rounded(Math.max(...tasks))];
  return { ms, 'Array.sort': collator, ratio, longest, ok: ratio <= 0.5 && longest <= LONGEST };
}

const MEASURES = { a: 'sum', b: 'mean', c: 'sum', d: 'min', e: 'max' };

function readings() {
  const random = seededRandom();
  return Array.from({ length: 1e6 }, () => ({
    site: `Site ${Math.floor(random() * 500)}`,
    a: random(),
    b: random(),
    c: random(),
    d: random(),
    e: random(),
  }));
}

function columnsOf(records) {
  const numbers = Object.keys(MEASURES).map((title) => ({
    title,
    values: Float64Array.from(records, (each) => each[title]),
  }));
  return new ColumnTableDataModel({
    columns: [{ title: 'site', values: records.map(({ site }) => site) }, ...numbers],
  });
}

function arrayOf(records) {
  const data = new Float64Array(records.length * 6);
  records.forEach(({ site, a, b, c, d, e }, index) => data.set([Number(site.slice(5)), a, b, c, d, e], index * 6));
  return new ArrayDataModel({ data, shape: [records.length, 6] });
}

const MODELS = { records: inferDataModel, columns: columnsOf, 'one array': arrayOf };

export async function measureGroups({ kind }) {
  const dataModel = MODELS[kind](readings());
  const [site, ...keys] = kind === 'one array' ? [...'012345'] : ['site', ...Object.keys(MEASURES)];
  const columns = Object.values(MEASURES).map((aggregate, at) => ({ key: keys[at], aggregate }));
  const [times, tasks] = [{ group: [], sort: [] }, []];
  for (let run = 0; run < 5; run++) {
    for (const [name, list] of Object.entries(times)) {
      const view = Object.assign(document.createElement('data-view'), { dataModel, columns });
      view.style.height = '800px';
      document.body.replaceChildren(view);
      await afterFrame();
      globalThis.gc();
      await afterFrame();
      const { ms, longest } = await inBackground(async () => {
        if (name === 'sort') await view.sortBy([1]);
        else Object.assign(view, { groupBy: [site], showTotals: true });
        await view.whenSettled();
      });
      list.push(ms);
      if (name === 'sort') continue;
      tasks.push(longest);
      if ([...view.shownGroups()].filter(({ aggregates }) => Object.keys(aggregates).length === 5).length !== 500)
        throw new Error('The groups were not totalled.');
    }
  }
  const [ms, sort, longest] = [median(times.group), median(times.sort), Math.max(...tasks)].map(rounded);
  return {
    ms,
    'sort by a number': sort,
    ratio: rounded(ms / sort),
    longest,
    ok: ms / sort <= 1.5 && longest <= LONGEST,
  };
}

const byKey = (record, make) => Object.fromEntries(Object.keys(record).map((key) => [key, make(key)]));

const FILES = {
  'JSON records': (records) => JSON.stringify(records),
  'the same, indented, in an object': (records) => JSON.stringify({ result: { records } }, null, 2),
  'JSON rows': (records) => JSON.stringify([Object.keys(records[0]), ...records.map(Object.values)]),
  'JSON columns': (records) => JSON.stringify(byKey(records[0], (key) => records.map((each) => each[key]))),
  'JSON columns by key, as of pandas': (records) =>
    JSON.stringify(byKey(records[0], (key) => ({ ...records.map((each) => each[key]) }))),
  'JSON records by key': (records) => JSON.stringify(Object.fromEntries(records.map((each) => [`k${each.id}`, each]))),
  'JSON Lines': (records) => records.map((each) => JSON.stringify(each)).join('\n'),
  CSV: (records) => csvOf(ROWS, (id) => records[id]),
};

export async function measureLoad({ kind }) {
  const file = new Blob([FILES[kind](Array.from({ length: ROWS }, (_, id) => RECORDS['numbers and words'](id)))]);
  await file.slice(-1).text();
  globalThis.gc();
  let model;
  const { ms, longest } = await inBackground(async () => (model = await readTable(file)));
  if (model.getRowCount([]) !== ROWS) throw new Error(`Rows were lost from ${kind}.`);
  return { MB: rounded(file.size / 1e6), ms: rounded(ms), longest: rounded(longest), ok: longest <= LONGEST };
}

async function measureEach(kinds, name) {
  const rows = {};
  for (const kind of Object.keys(kinds)) rows[kind] = await globalThis.inNewPage('./data.bench.js', name, { kind });
  return rows;
}

export default async function () {
  return {
    'Sorting 500,000 distinct texts': await measureEach(TEXTS, 'measureTextSort'),
    'Grouping 1,000,000 rows, with five totals': await measureEach(MODELS, 'measureGroups'),
    'Loading a file of 500,000 × 5': await measureEach(FILES, 'measureLoad'),
  };
}
