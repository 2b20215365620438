// The data view's own figures, at 1280 × 800 with 24 px rows. A scroll step is the main thread's time from
// the start of a frame, where the scroll is delivered, until that frame has been painted.

import 'enable-elements/elements/data-view.js';
import { ArrayDataModel, FloatValue, inferDataModel, readTable } from 'enable-elements/data-view';
import { heapSize, inBackground, median, rounded, seededRandom } from './measure.js';

const ROW = 24;
const random = seededRandom();

/** Runs `action` at the start of a frame, and gives the time until the frame is painted. */
function frameTime(action) {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const start = performance.now();
      action();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}

async function show(dataModel) {
  document.body.replaceChildren();
  const view = Object.assign(document.createElement('data-view'), { editable: true });
  view.style.cssText = `height: 800px; --pyface-row-height: ${ROW}px`;
  const ms = await frameTime(() => document.body.append(Object.assign(view, { dataModel })));
  if (view.shadowRoot.querySelectorAll('[role=row]').length < 2) throw new Error('The view did not paint.');
  return { view, ms };
}

async function scrollTime(view, options) {
  const scroller = view.shadowRoot.querySelector('[part=scroller]');
  const times = [];
  for (let step = 0; step < 61; step++) {
    const before = scroller.textContent + scroller.scrollLeft;
    times.push(
      await frameTime(() => {
        scroller.scrollBy(options);
        scroller.dispatchEvent(new Event('scroll'));
      }),
    );
    if (scroller.textContent + scroller.scrollLeft === before) throw new Error('The view did not scroll.');
  }
  return median(times);
}

function table(rows, columns) {
  const data = new Float64Array(rows * columns);
  for (let index = 0; index < data.length; index++) data[index] = random() * 1e6;
  return new ArrayDataModel({ data, shape: [rows, columns], valueType: new FloatValue() });
}

function csvFile(megabytes) {
  const line = (index) =>
    `${index},Site ${index % 500},${(random() * 1e4).toFixed(3)},${random()},2024-03-${10 + (index % 20)},"a, ${random().toString(36).slice(2)}"\n`;
  const block = new Blob(Array.from({ length: 100_000 }, (_, index) => line(index)));
  return new Blob(['Id,Site,Depth,Share,Day,Note\n', ...Array(Math.ceil((megabytes * 1e6) / block.size)).fill(block)]);
}

export default async function () {
  const results = [];
  const add = (workload, figures, ok) => {
    results.push({
      workload,
      ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, rounded(value)])),
      ...(ok === undefined ? {} : { ok }),
    });
  };
  const addSliced = async (workload, action, limit) => {
    const figures = await inBackground(action);
    add(workload, figures, limit && figures.longest < limit);
  };

  // First, while the heap holds nothing that could be freed meanwhile.
  const models = [];
  for (const megabytes of [10, 100]) {
    const file = csvFile(megabytes);
    const before = await heapSize();
    const figures = await inBackground(async () => models.push(await readTable(file)));
    const size = `${Math.round(file.size / 1e6)} MB of CSV, ${models.at(-1).getRowCount([])} rows`;
    add(`read ${size}`, { ...figures, MB: ((await heapSize()) - before) / 1e6 });
  }
  models.length = 0;

  for (const [rows, columns] of [
    [1e6, 20],
    [1e7, 12],
  ]) {
    const size = `${rows / 1e6}M × ${columns}`;
    const dataModel = table(rows, columns);
    document.body.replaceChildren();
    const before = await heapSize();
    const { view, ms } = await show(dataModel);
    add(`${size}: first paint`, { ms });
    add(`${size}: scroll 3 rows`, { ms: await scrollTime(view, { top: 3 * ROW }) });
    add(`${size}: scroll a page`, { ms: await scrollTime(view, { top: 32 * ROW }) });
    add(`${size}: jump`, { ms: await scrollTime(view, { top: 100_000 }) });
    add(`${size}: scroll sideways`, { ms: await scrollTime(view, { left: 3 }) });
    const MB = ((await heapSize()) - before) / 1e6;
    if (rows === 1e6) add(`${size}: heap over the data`, { MB }, MB > 0 && MB < 2);
    await addSliced(`${size}: sort numbers`, () => view.sortBy([1]), rows === 1e6 ? 50 : undefined);
    view.focus();
    view.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true }));
    await addSliced(`${size}: sort, all selected`, () => view.sortBy([2]), rows === 1e6 ? 50 : undefined);
  }

  const names = Array.from({ length: 1e6 }, () => ({ name: `Sample ${Math.floor(random() * 1e7)}` }));
  const { view } = await show(inferDataModel(names));
  await addSliced('1M: sort text', () => view.sortBy([0]));
  await addSliced('1M: filter by text', () => view.filterBy('777'));
  const tree = (await show(inferDataModel([{ name: 'All', children: names }]))).view;
  add('expand 1M children', { ms: await frameTime(() => tree.expand([0])) });

  return results;
}
