import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { inferDataModel, KeyDataAccessor, SortFilterDataModel } from 'enable-elements/data-view';
import { click, doubleClick, drag, holding, mouseDown, mouseUp, moveMouse, press } from '../../support/browser.js';
import { recordEvents, settle, until } from '../../support/dom.js';
import { cellAt, columnTexts, cursorOf, findAll, mountView, people, rowAt, textsOf } from './driver.js';

const headerAt = (view, column) => cellAt(view, -1, column);
const edgeOf = (view, column) => headerAt(view, column).querySelector('[part~=resizer]');
const widthOf = (view, column) => cellAt(view, 0, column).getBoundingClientRect().width;
const showing = (view, names) => until(() => columnTexts(view, 0).join() === names, names);

function beside(element, distance) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2 + distance, y + height / 2];
}

describe('the columns of <data-view>', () => {
  it('sort on a click: up, down, then not at all', async () => {
    const view = await mountView({ data: people() });
    const events = recordEvents(document, 'sort-change');
    for (const [sort, names] of [
      ['ascending', 'Dev,Cleo,Bo,Abe'],
      ['descending', 'Abe,Bo,Cleo,Dev'],
      [null, 'Cleo,Abe,Dev,Bo'],
    ]) {
      await click(headerAt(view, 1));
      await showing(view, names);
      expect(headerAt(view, 1).ariaSort).to.equal(sort);
    }
    expect(events.map(({ detail }) => detail.sortKeys.length)).to.eql([1, 1, 0]);
  });

  it('sort by a second column with Shift, and not at all if unsortable', async () => {
    const view = await mountView({ data: people() });
    await click(headerAt(view, 2));
    await holding(['Shift'], () => click(headerAt(view, 0)));
    await showing(view, 'Abe,Bo,Cleo,Dev');
    view.unsortable = true;
    await click(headerAt(view, 1));
    expect([view.sortKeys.map(({ column }) => column), findAll(view, '[aria-sort]')]).to.eql([
      [[2], [0]],
      [headerAt(view, 2)],
    ]);
  });

  it('hand the sort to a model that arranges itself', async () => {
    const dataModel = new SortFilterDataModel({ source: inferDataModel(people()) });
    const view = await mountView({ dataModel });
    await view.sortBy([0]);
    expect([dataModel.getValue([0], [0]), columnTexts(view, 0)[0]]).to.eql(['Abe', 'Abe']);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`resize by their edge and move by their header, without sorting, ${dir}`, async () => {
      const view = await mountView({ data: people(), selection: [[[0], [0]]] }, `dir="${dir}"`);
      await drag(edgeOf(view, 0), beside(edgeOf(view, 0), sign * 50));
      expect(widthOf(view, 0)).to.be.closeTo(170, 1);
      await drag(headerAt(view, 0), headerAt(view, 1), headerAt(view, 2));
      expect([textsOf(rowAt(view, 0)), view.columnOrder, view.sortKeys]).to.eql([
        ['1', '31', 'Oslo', 'Cleo'],
        [[1], [2], [0]],
        [],
      ]);
      expect([Math.round(widthOf(view, 2) / 10), cellAt(view, 0, 2).ariaSelected]).to.eql([17, 'true']);
    });
  }

  it('stop at a least width, and go back on Escape', async () => {
    const view = await mountView({ data: people() });
    await moveMouse(edgeOf(view, 1));
    await mouseDown();
    await moveMouse(beside(edgeOf(view, 1), -200));
    expect(widthOf(view, 1)).to.equal(32);
    await press('Escape');
    await mouseUp();
    expect(widthOf(view, 1)).to.equal(120);
  });

  it('fit their content on a double click of the edge', async () => {
    const view = await mountView({ data: [{ a: 'Wide enough to be cut short at first', b: 1 }] });
    const isCut = () => cellAt(view, 0, 0).scrollWidth > cellAt(view, 0, 0).clientWidth;
    expect(isCut()).to.equal(true);
    for (const column of [1, 0]) await doubleClick(edgeOf(view, column));
    expect([isCut(), widthOf(view, 0) < 350, widthOf(view, 1) < 50, view.sortKeys]).to.eql([false, true, true, []]);
  });

  it('sort, resize, move and fit from the keyboard', async () => {
    const view = await mountView({ data: people() }, 'editable');
    await click(cellAt(view, 0, 0));
    await press('ArrowUp', 'Enter');
    await showing(view, 'Abe,Bo,Cleo,Dev');
    await press('Alt+ArrowRight', 'Alt+Shift+ArrowRight');
    expect([textsOf(rowAt(view, -1)), widthOf(view, 1), cursorOf(view)]).to.eql([
      ['#', 'Age', 'Name', 'City'],
      136,
      [-1, 1],
    ]);
    await press('Alt+Enter');
    expect(widthOf(view, 1)).to.be.below(110);
  });

  it("follow the model's columns, and an order that is set", async () => {
    const view = await mountView({ data: people(), columnOrder: [[2]] });
    view.dataModel.columnData.push(new KeyDataAccessor({ key: 'name', title: 'Again' }));
    await settle();
    expect(textsOf(rowAt(view, -1))).to.eql(['#', 'City', 'Name', 'Age', 'Again']);
  });
});
