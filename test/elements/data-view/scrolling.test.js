import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { ArrayDataModel, inferDataModel } from 'enable-elements/data-view';
import { bytesEach, click, itInChromium, press, wheel } from '../../support/browser.js';
import { settle, until } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import {
  bodyRows,
  cellAt,
  CountingModel,
  cursorOf,
  findAll,
  focusedCell,
  gridOf,
  mountView,
  numbers,
  ROW,
  rowAt,
  rowsInSight,
  scrollerOf,
  scrollTo,
} from './driver.js';

const box = (element) => element.getBoundingClientRect();
const records = (count) => Array.from({ length: count }, (_, id) => ({ id }));
const firstInSight = (view) => cellAt(view, rowsInSight(view)[0], 0).textContent;

/** How far the rows are scrolled, as it looks on the screen. */
function offsetOf(view) {
  const [row] = rowsInSight(view);
  return (row + 1) * ROW - (box(rowAt(view, row)).top - box(gridOf(view)).top);
}

/** Turns the wheel, and gives how far the rows went once they have come to rest. */
async function notch(view, deltaY) {
  const before = offsetOf(view);
  await wheel(view, { deltaY });
  await until(() => offsetOf(view) !== before);
  for (let still = 0, last; still < 5; await settle())
    [still, last] = [offsetOf(view) === last ? still + 1 : 0, offsetOf(view)];
  return offsetOf(view) - before;
}

describe('scrolling in <data-view>', () => {
  it('reads and keeps as many cells for ten million rows by 100,000 columns as for a hundred by ten', async () => {
    const costs = [];
    for (const dataModel of [new CountingModel(100, 10), new CountingModel(1e7, 1e5)]) {
      const view = await mountView({ dataModel });
      costs.push([dataModel.reads, findAll(view, '*').length]);
    }
    expect(costs[1]).to.eql(costs[0]);
    expect(costs[0][0]).to.be.below(100);
  });

  it('reads and touches only the rows that came into view', async () => {
    const dataModel = new CountingModel(1e6);
    const view = await mountView({ dataModel });
    const touched = new Set();
    const observer = new MutationObserver((changes) =>
      changes.forEach(({ target }) =>
        touched.add((target.closest ? target : target.parentElement).closest('[role=row]')),
      ),
    );
    await scrollTo(view, 100 * ROW);
    observer.observe(gridOf(view), { subtree: true, attributes: true, characterData: true });
    dataModel.reset();
    await scrollTo(view, 103 * ROW);
    observer.disconnect();
    touched.delete(null);
    expect([[...dataModel.rowsRead], touched.size]).to.eql([[111, 112, 113], 3]);
  });

  it('reads one screen for a jump of any length, whatever is selected', async () => {
    const dataModel = new CountingModel(1e7);
    const view = await mountView({ dataModel });
    await click(cellAt(view, 0, 0));
    dataModel.reset();
    await press('Control+a');
    expect([dataModel.reads, view.selection.length, view.selection.at(-1)]).to.eql([0, 4e7, [[1e7 - 1], [2]]]);
    for (const top of [20 * ROW, 3e6, 7e6]) {
      dataModel.reset();
      await scrollTo(view, top);
      expect(dataModel.reads).to.equal(11 * 4);
    }
    expect(findAll(view, '[role=gridcell]:not([aria-selected=true])')).to.eql([]);
  });

  it('reads only the columns that came into view', async () => {
    const dataModel = new CountingModel(100, 50);
    const view = await mountView({ dataModel });
    dataModel.reset();
    await scrollTo(view, 0, 120);
    expect(dataModel.reads).to.equal(12);
  });

  it('repaints one row for a change in it, and none for a change out of sight', async () => {
    const dataModel = new CountingModel(1000);
    await mountView({ dataModel });
    dataModel.reset();
    for (const row of [2, 500]) dataModel.fire('valuesChanged', [[row], [0], [row], [0]]);
    await settle();
    expect([...dataModel.rowsRead]).to.eql([2]);
  });

  it('shows the right cells in order, with no gap, after any run of scrolls', async () => {
    const view = await mountView({ dataModel: new CountingModel(1e7, 900) });
    const scroller = scrollerOf(view);
    const step = fc.oneof(fc.integer({ min: -400, max: 400 }), fc.integer({ min: -8e6, max: 8e6 }));
    await forAll(
      step,
      step,
      async (down, across) => {
        await scrollTo(view, scroller.scrollTop + down, scroller.scrollLeft + across / 2);
        const [rows, grid] = [bodyRows(view), box(gridOf(view))];
        expect([box(rows[0]).top <= grid.top + ROW + 1, box(rows.at(-1)).bottom >= grid.bottom - 1]).to.eql([
          true,
          true,
        ]);
        for (const [index, row] of rows.entries()) {
          const [header, ...cells] = row.children;
          const number = rows[0].ariaRowIndex - 2 + index;
          expect(box(row).top - box(rows[0]).top).to.be.closeTo(index * ROW, 0.01);
          expect([header.textContent, box(header).left]).to.eql([String(number), grid.left]);
          expect(cells.map((cell) => Number(cell.textContent))).to.eql(
            cells.map((_, at) => 1000 * number + (cells[0].ariaColIndex - 2) + at),
          );
          expect([box(cells[0]).left <= box(header).right, box(cells.at(-1)).right >= grid.right - 1]).to.eql([
            true,
            true,
          ]);
        }
      },
      { numRuns: 30 },
    );
  });

  it('reaches the last of ten million rows by the scroll bar and by the keyboard', async () => {
    const view = await mountView({ dataModel: new CountingModel(1e7) });
    await scrollTo(view, scrollerOf(view).scrollHeight);
    expect(box(rowAt(view, 1e7 - 1)).bottom).to.be.closeTo(box(gridOf(view)).bottom, 1);
    await scrollTo(view, scrollerOf(view).scrollHeight / 2);
    expect(rowsInSight(view)[0]).to.be.closeTo(5e6, 1000);
    await scrollTo(view, 0);
    await click(cellAt(view, 0, 0));
    await press('Control+End');
    expect([cursorOf(view), rowsInSight(view).at(-1)]).to.eql([[1e7 - 1, 2], 1e7 - 1]);
  });

  it('moves as far for a wheel notch among ten million rows as among a thousand', async () => {
    const few = await mountView({ dataModel: new CountingModel(1000) });
    const expected = await notch(few, 120);
    few.remove();
    const many = await mountView({ dataModel: new CountingModel(1e7) });
    many.scrollToItem([5e6]);
    await settle();
    const thumb = scrollerOf(many).scrollTop;
    expect(await notch(many, 120)).to.be.closeTo(expected, 1);
    const offset = offsetOf(many);
    await until(() => Math.abs(scrollerOf(many).scrollTop - thumb) < 10, 'the thumb to be put right');
    await settle();
    expect(offsetOf(many)).to.equal(offset);
    expect(await notch(many, -120)).to.be.closeTo(-expected, 1);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`reaches the far edge of the last column at every width, ${dir}`, async () => {
      for (const columns of [7, 100_000]) {
        const view = await mountView({ dataModel: new CountingModel(50, columns) }, `dir="${dir}"`);
        for (const width of [110, 247.5, 361, 600]) {
          view.style.width = `${width}px`;
          await settle();
          await scrollTo(view, 0, dir === 'ltr' ? 1e9 : -1e9);
          const edge = dir === 'ltr' ? 'right' : 'left';
          expect(box(cellAt(view, 0, columns - 1))[edge]).to.be.closeTo(box(gridOf(view))[edge], 1);
        }
      }
    });
  }

  it('keeps the headers in place, and can hide them', async () => {
    const view = await mountView({ dataModel: new CountingModel(100, 20) });
    await scrollTo(view, 500, 500);
    const { top, left } = box(gridOf(view));
    expect([box(cellAt(view, -1, -1)).top, box(cellAt(view, 20, -1)).left]).to.eql([top, left]);
    expect(view.shadowRoot.elementFromPoint(left + 5, top + 5)).to.satisfy((element) =>
      cellAt(view, -1, -1).contains(element),
    );
    Object.assign(view, { hideColumnHeaders: true, hideRowHeaders: true });
    await scrollTo(view, 0, 0);
    expect(findAll(view, '[role$=header]')).to.eql([]);
    expect([box(cellAt(view, 0, 0)).top, box(cellAt(view, 0, 0)).left]).to.eql([top, left]);
  });

  it('makes the column of row numbers wide enough for the last, and for its title', async () => {
    for (const length of [3, 1e6]) {
      const view = await mountView({ dataModel: new ArrayDataModel({ data: new Uint8Array(length) }) });
      await scrollTo(view, 1e9);
      const texts = [cellAt(view, -1, -1).firstChild, cellAt(view, length - 1, -1)];
      expect(texts.map((text) => text.scrollWidth - text.clientWidth)).to.eql([0, 0]);
    }
  });

  it('takes its sizes from custom properties, in any unit and at any time', async () => {
    const view = await mountView({ dataModel: new CountingModel(100) });
    view.style.setProperty('--pyface-row-height', '3em');
    view.style.setProperty('--pyface-column-width', '80px');
    await settle();
    expect([box(cellAt(view, 1, 0)).top - box(cellAt(view, 0, 0)).top, box(cellAt(view, 0, 0)).width]).to.eql([42, 80]);
  });

  it('scrolls to a cell as little as it must, even if asked while hidden', async () => {
    const view = await mountView({ dataModel: new CountingModel(1e7, 50) }, 'hidden');
    view.scrollToItem([7_654_321], [30]);
    view.hidden = false;
    await settle();
    const [cell, grid] = [box(cellAt(view, 7_654_321, 30)), box(gridOf(view))];
    expect([cell.right, cell.bottom]).to.eql([grid.right, grid.bottom]);
    expect(() => view.scrollToItem([1e7])).to.throw('There is no row [10000000]');
  });

  it('keeps the same rows in sight through inserts, removals and a sort', async () => {
    const dataModel = inferDataModel(records(1000));
    const view = await mountView({ dataModel });
    await scrollTo(view, 500 * ROW);
    dataModel.insertRows(10, records(7));
    dataModel.removeRows(100, 50);
    await settle();
    expect([firstInSight(view), rowsInSight(view)[0]]).to.eql(['500', 457]);
    await view.sortBy([0], 'descending');
    expect(firstInSight(view)).to.equal('500');
  });

  it('keeps its place and selection while hidden or out of the page, even as rows come', async () => {
    const dataModel = inferDataModel(records(1000));
    const view = await mountView({ dataModel, selection: [[[502], [0]]] });
    const parent = view.parentNode;
    await scrollTo(view, 500 * ROW);
    for (const [hide, show] of [
      [() => (view.hidden = true), () => (view.hidden = false)],
      [() => view.remove(), () => parent.append(view)],
    ]) {
      hide();
      await settle();
      dataModel.insertRows(0, records(5));
      show();
      await settle();
      expect([firstInSight(view), findAll(view, '[aria-selected=true]').map((cell) => cell.textContent)]).to.eql([
        '500',
        ['502'],
      ]);
    }
    parent.append(view);
    await settle();
    expect([firstInSight(view), scrollerOf(view).scrollTop]).to.eql(['500', 510 * ROW]);
  });

  it('keeps the focus with the record, not with a recycled row', async () => {
    const view = await mountView({ dataModel: numbers(1000) });
    await click(cellAt(view, 3, 0));
    await scrollTo(view, 500 * ROW);
    expect([document.activeElement, focusedCell(view)]).to.eql([view, null]);
    await press('ArrowDown');
    expect(focusedCell(view).textContent).to.equal('4');
    await view.sortBy([0], 'descending');
    expect([focusedCell(view).textContent, cursorOf(view)]).to.eql(['4', [995, 0]]);
  });

  itInChromium('holds under 2 MB over a million rows, all selected', async () => {
    const dataModel = new ArrayDataModel({ data: new Float32Array(2e7), shape: [1e6, 20] });
    const bytes = await bytesEach(async () => {
      const view = await mountView({ dataModel });
      await click(cellAt(view, 0, 0));
      await press('Control+a');
      await scrollTo(view, 4e6);
      return view;
    }, 1);
    expect(bytes).to.be.below(2e6);
  });
});
