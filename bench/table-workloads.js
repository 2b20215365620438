// The table workloads, for any subject: 1280 × 800, 1,000,000 rows of 20 numbers, and rows of 24 px.
// A row's first number is its index, so the screen tells which row is where, and every workload
// checks that it did what it should.
//
// A subject is given an element to fill and its settings, and gives show(rows, flat), scroller(), and sort(column) if it
// can sort. The dense table has `flat`, the same numbers in one Float64Array, for a subject that can take that.

import { afterFrame, heapSize, inBackground, median, seededRandom } from './measure.js';

const [ROWS, COLUMNS, ROW_HEIGHT] = [1_000_000, 20, 24];
const SIZES = { roomy: { columnWidth: 100, fontSize: 14 }, dense: { columnWidth: 62, fontSize: 12 } };
const WORDS = 'north reef sample deep station kelp survey tide harbour drift buoy sand'.split(' ');

/** The index of the row that is some way down the screen, or NaN if none is drawn there. */
function rowOnScreen() {
  let element = document.elementFromPoint(50, 400);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(50, 400)) && inner !== element;) element = inner;
  const text = element?.textContent || element?.querySelector('slot')?.assignedNodes()[0]?.textContent;
  return /^\d{1,6}$/.test(text?.trim()) ? Number(text) : NaN;
}

async function untilScreen(isDone, what) {
  for (const deadline = performance.now() + 120_000; !isDone(rowOnScreen()); await afterFrame()) {
    if (performance.now() > deadline) throw new Error(`The table did not show ${what}.`);
  }
}

/** The main thread's time for a step of `rows` rows. A table may scale its scrolling, so that is found out first. */
async function scrollTime(scroller, rows) {
  async function step(pixels, count) {
    const [first, start] = [rowOnScreen(), await globalThis.taskTime()];
    for (let done = 0; done < count; done++) {
      scroller.scrollTop += pixels;
      await afterFrame();
      await afterFrame();
    }
    const time = (await globalThis.taskTime()) - start;
    await untilScreen((row) => row > first, 'the scroll');
    return { time: time / count, rows: (rowOnScreen() - first) / count };
  }
  const pixels = Math.round((rows * ROW_HEIGHT * rows) / (await step(rows * ROW_HEIGHT, 10)).rows);
  const batches = [];
  for (let batch = 0; batch < 3; batch++) batches.push(await step(pixels, 10));
  if (batches.some((batch) => Math.abs(batch.rows / rows - 1) > 0.15))
    throw new Error(`A step was not ${rows} rows: ${JSON.stringify(batches)}`);
  return median(batches.map((batch) => batch.time));
}

/** A number as an element of the page's own, in bold if it is large. */
function render(value) {
  return Object.assign(document.createElement(value > 9000 ? 'strong' : 'span'), { textContent: value });
}

/** @param options `isDense`; `hasText` in place of numbers; `isPinned`, the first column; `hasRenderer`. */
async function showTable({ subject: path, isDense, hasText, isPinned, hasRenderer }) {
  const sizes = isDense ? SIZES.dense : SIZES.roomy;
  const holder = document.body.appendChild(document.createElement('div'));
  holder.style.cssText = `position: relative; width: 1280px; height: 800px; font: ${sizes.fontSize}px system-ui`;
  const subject = (await import(path)).default(holder, { ...sizes, hasText, isPinned, render: hasRenderer && render });
  const random = seededRandom();
  const pick = (list) => list[Math.floor(random() * list.length)];
  const texts = Array.from({ length: hasText ? 100_000 : 0 }, (_, index) => `${pick(WORDS)} ${index} ${pick(WORDS)}`);
  const value = () => (hasText ? pick(texts) : Math.round(random() * 1e6) / 100);
  const blank = Array.from({ length: COLUMNS }, () => 0.5);
  const rows = Array.from({ length: ROWS }, (_, row) => blank.map((_, column) => (column === 0 ? row : value())));
  const flat = isDense && !hasText ? new Float64Array(ROWS * COLUMNS) : null;
  if (flat) rows.forEach((row, index) => flat.set(row, index * COLUMNS));

  await afterFrame();
  const before = await heapSize();
  const start = performance.now();
  await subject.show(rows, flat);
  await afterFrame();
  await untilScreen((row) => row < 30, 'its first rows');
  return { subject, rows, before, time: performance.now() - start };
}

async function scrollFigures({ subject, time }) {
  return {
    'first paint': time,
    'scroll 3 rows': await scrollTime(subject.scroller(), 3),
    'scroll a page': await scrollTime(subject.scroller(), 32),
  };
}

export async function measureFirstPaint(options) {
  return { 'first paint': (await showTable(options)).time };
}

export async function measureScrolling(options) {
  return scrollFigures(await showTable(options));
}

export async function measureTable(options) {
  const { subject, rows, before, time } = await showTable(options);
  const figures = await scrollFigures({ subject, time });
  figures['heap MB'] = ((await heapSize()) - before) / 1e6;
  if (!subject.sort) return figures;

  subject.scroller().scrollTop = 0;
  await untilScreen((row) => row < 30, 'its first rows again');
  const records = [...rows];
  const { ms, longest } = await inBackground(async () => {
    await subject.sort(1);
    await untilScreen((row) => records[row]?.[1] < 1, 'the sorted rows');
  });
  return { ...figures, sort: ms, 'longest task': longest };
}
