import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { doubleClick, moveMouse } from '../../support/browser.js';
import { mount, settle, until } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import { bodyRows, cellAt, CountingModel, findAll, gridOf, mountView, rowAt, scrollerOf, scrollTo } from './driver.js';

const box = (element) => element.getBoundingClientRect();
const restyle = (rules) => mount(`<style>${rules}</style>`);
const cellsOf = (view) => findAll(view, '[role=gridcell]');
const isClipped = (cell) => getComputedStyle(cell).overflowX !== 'visible';

function textBox(cell) {
  const range = new Range();
  range.selectNodeContents(cell);
  return box(range);
}

/** The texts that show outside their cells. */
const spilling = (view) =>
  cellsOf(view)
    .filter((cell) => cell.textContent.trim() && !isClipped(cell))
    .filter((cell) => textBox(cell).left < box(cell).left || textBox(cell).right > box(cell).right)
    .map((cell) => cell.textContent);

describe('the text of a cell', () => {
  it('is clipped only if it may not fit', async () => {
    const view = await mountView({ data: [[12.5, 'cod', 'A long name for a narrow column', 1e15 + 1]] });
    expect(cellsOf(view).map(isClipped)).to.eql([false, false, true, true]);
  });

  it('never runs over its neighbour, whatever it is and however wide the column', async () => {
    const view = await mountView();
    const text = fc.string({ unit: fc.constantFrom(...'Wm@%dog 08.,-:Æß漢😀'), maxLength: 14 });
    const rows = fc.array(fc.tuple(text, fc.double({ noNaN: true }), fc.integer()), { minLength: 9, maxLength: 9 });
    await forAll(
      rows,
      fc.integer({ min: 40, max: 150 }),
      fc.constantFrom('ltr', 'rtl'),
      async (data, width, dir) => {
        view.style.setProperty('--pyface-column-width', `${width}px`);
        Object.assign(view, { dir, data: null }, { data });
        await settle();
        expect(spilling(view)).to.eql([]);
      },
      { numRuns: 20 },
    );
  });

  for (const rule of [
    '::part(cell) { font-size: 30px }',
    '::part(row) { letter-spacing: 9px }',
    '::part(scroller) { font: bold 26px monospace }',
    '::part(cell) { padding: 0 45px }',
    '::part(cell)::before { content: "about as much as " }',
  ]) {
    it(`is cut once a page adds ${rule}`, async () => {
      const view = await mountView({ data: [[1234567.5, 'dog and hen']] });
      expect(cellsOf(view).map(isClipped)).to.eql([false, false]);
      await restyle(`data-view${rule}`);
      await until(() => cellsOf(view).every(isClipped));
    });
  }

  it("is cut once a page's spacing of words makes it too long", async () => {
    const view = await mountView({ data: [['dog and hen']] });
    await restyle('data-view::part(cell) { word-spacing: 40px }');
    await until(() => isClipped(cellAt(view, 0, 0)));
  });

  it('is cut when its column is narrowed, or its value grows', async () => {
    const view = await mountView({ data: [['dog and hen', 'a']] });
    view.setColumnWidth([0], 50);
    view.dataModel.setValue([0], [1], 'a'.repeat(40));
    await settle();
    expect(cellsOf(view).map(isClipped)).to.eql([true, true]);
  });

  it('takes the room before a number rather than lose digits, and keeps the last digits in line', async () => {
    const view = await mountView({ data: [[1234567], [1]] });
    view.setColumnWidth([0], Math.ceil(textBox(cellAt(view, 0, 0)).width) + 12);
    await settle();
    const [long, short] = [cellAt(view, 0, 0), cellAt(view, 1, 0)];
    expect(textBox(long).right).to.be.closeTo(textBox(short).right, 0.1);
    expect(textBox(long).left - box(long).left).to.be.within(2, 5);
  });

  for (const [rule, gap] of [
    ['text-align: left', 8],
    ['padding: 0 1px', 1],
  ]) {
    it(`starts at the padding under a page's ${rule}`, async () => {
      await restyle(`data-view::part(cell) { ${rule} }`);
      const view = await mountView({ data: [[1234567]], columns: [{ key: '0', width: 40 }] });
      expect(textBox(cellAt(view, 0, 0)).left - box(cellAt(view, 0, 0)).left).to.be.closeTo(gap, 0.1);
    });
  }

  it('shows whole after its column is fitted, and a second fit changes nothing', async () => {
    const view = await mountView({ data: [[123456789.25], [1]], columns: [{ key: '0', width: 50 }] });
    const fit = async () => {
      await doubleClick(cellAt(view, -1, 0).querySelector('[part~=resizer]'));
      await settle();
      return view.getColumnWidth([0]);
    };
    const width = await fit();
    expect(width - textBox(cellAt(view, 0, 0)).width).to.be.within(17, 19.5);
    expect(await fit()).to.equal(width);
  });

  for (const [value, room] of [
    ['dog and hen', 14],
    [123456789, 8],
  ]) {
    it(`has the whole of ${value} as its tooltip when it is only just cut`, async () => {
      const view = await mountView({ data: [[value, 0]] });
      view.setColumnWidth([0], textBox(cellAt(view, 0, 0)).width + room);
      await settle();
      await moveMouse(cellAt(view, 0, 1));
      await moveMouse(cellAt(view, 0, 0));
      expect(cellAt(view, 0, 0).title).to.equal(String(value));
    });
  }
});

describe('the cells of a row', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`are where their columns are, at any widths and scrolled anywhere, ${dir}`, async () => {
      const view = await mountView({ dataModel: new CountingModel(30, 12), hideRowHeaders: true }, `dir="${dir}"`);
      const widths = fc.array(fc.constantFrom(60, 120, 333, 1500, 5000), { minLength: 12, maxLength: 12 });
      const [sign, edge] = dir === 'ltr' ? [1, 'left'] : [-1, 'right'];
      await forAll(
        widths,
        fc.nat(100),
        fc.boolean(),
        async (sizes, percent, isPinned) => {
          if (isPinned) sizes = sizes.with(0, 90);
          view.columns = sizes.map((width, at) => ({ key: String(at), width, pinned: isPinned && at === 0 }));
          await settle();
          await scrollTo(view, 0, (sign * percent * scrollerOf(view).scrollWidth) / 100);
          const [grid, scrolled] = [box(gridOf(view)), sign * scrollerOf(view).scrollLeft];
          for (const cell of [rowAt(view, -1), rowAt(view, 3)].flatMap((row) => [...row.children])) {
            const at = cell.ariaColIndex - 1;
            const start = sizes.slice(0, at).reduce((sum, width) => sum + width, 0);
            expect(sign * (box(cell)[edge] - grid[edge])).to.be.closeTo(isPinned && at === 0 ? 0 : start - scrolled, 1);
            expect(box(cell).width).to.be.closeTo(sizes[at], 0.1);
          }
          for (const x of [grid.left + 30, grid.right - 30])
            expect(view.shadowRoot.elementFromPoint(x, grid.top + 70).role).to.equal('gridcell');
        },
        { numRuns: 15 },
      );
    });
  }

  it("keep their places under a page's rules for rows and cells", async () => {
    const view = await mountView({ dataModel: new CountingModel(3, 4) });
    const places = () => cellsOf(view).map((cell) => [box(cell).x, box(cell).y, box(cell).width, box(cell).height]);
    const before = places();
    await restyle(`data-view::part(row) { padding: 5px; gap: 5px }
      data-view::part(cell) { display: flex; padding: 9px 20px; font-size: 40px }`);
    expect(places()).to.eql(before);
  });

  it('hold what a renderer or a page places in them', async () => {
    await restyle('data-view::part(cell)::after { content: ""; position: absolute; inset: 0 }');
    const cellRenderer = ({ row, column }) =>
      row.length > 0 && column[0] === 1
        ? Object.assign(document.createElement('i'), { style: 'position: absolute; inset: 0' })
        : null;
    const view = await mountView({ dataModel: new CountingModel(100), cellRenderer });
    await scrollTo(view, 1e9);
    expect(box(cellAt(view, 99, 1).querySelector('i')).width).to.equal(119);
    expect(getComputedStyle(cellAt(view, 99, 0), '::after').width).to.equal('119px');
  });

  it("show each record's own rendered content after a jump, and nothing of the one before", async () => {
    const cellRenderer = ({ model, row, column }) =>
      row.length > 0 && column[0] === 0 && row[0] % 3 > 0
        ? Object.assign(document.createElement('b'), { textContent: `#${model.getValue(row, column)}` })
        : null;
    const view = await mountView({ dataModel: new CountingModel(1000), cellRenderer });
    for (const top of [2800, 2884, 560, 5628, 0]) {
      await scrollTo(view, top);
      const rows = bodyRows(view).map((row) => row.ariaRowIndex - 2);
      expect(rows.map((row) => cellAt(view, row, 0).textContent)).to.eql(
        rows.map((row) => `${row % 3 > 0 ? '#' : ''}${1000 * row}`),
      );
    }
  });
});
