import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { ArrayDataModel, csvFormat, FloatValue, ItemExporter, RowExporter } from 'enable-elements/data-view';
import { FileDropHandler } from 'enable-elements/elements';
import { click, drag, holding, isFirefox, itInChromium, press } from '../../support/browser.js';
import { mount, recordEvents, settle, until } from '../../support/dom.js';
import { cellAt, columnTexts, CountingModel, find, forest, mountView, people } from './driver.js';

const noticeIn = (view) => find(view, '[part~=notice]')?.textContent.trim();

/** Puts text on the real clipboard, line ends and all, as another program would. */
async function copyOutside(text) {
  const box = await mount('<textarea>x</textarea>');
  box.addEventListener('copy', (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  });
  box.focus();
  box.select();
  await press('Control+c');
  box.remove();
}

async function pasteOutside() {
  const box = await mount('<textarea></textarea>');
  box.focus();
  await press('Control+v');
  box.remove();
  return box.value;
}

async function paste(view, text, from, to = from) {
  await copyOutside(text);
  await drag(cellAt(view, ...from), cellAt(view, ...to));
  await press('Control+v');
}

describe('the clipboard in <data-view>', () => {
  it('copies a range as it is shown, sorted and reordered', async () => {
    const view = await mountView({ data: people(), columnOrder: [[1], [0]] });
    await view.sortBy([0]);
    await drag(cellAt(view, 0, 0), cellAt(view, 1, 1));
    await press('Control+c');
    expect(await pasteOutside()).to.equal('58\tAbe\n45\tBo');
  });

  it('copies whole values, and scattered cells in their places', async () => {
    const dataModel = new ArrayDataModel({
      data: [
        [Math.PI, 1],
        [2, -3],
      ],
      valueType: new FloatValue(),
    });
    const view = await mountView({ dataModel }, 'editable');
    await click(cellAt(view, 0, 0));
    await holding(['Control'], () => click(cellAt(view, 1, 1)));
    await press('Control+c');
    expect(await pasteOutside()).to.equal('3.141592653589793\t\n\t-3');
  });

  it('copies rows with their names, and columns down the open rows', async () => {
    const view = await mountView({ data: forest(), selectionType: 'row' });
    await click(cellAt(view, 1, 0));
    await press('Control+c');
    expect(await pasteOutside()).to.equal('Fern\t2');
    view.selectionType = 'column';
    view.expand([2]);
    await click(cellAt(view, 1, 0));
    await press('Control+c');
    expect(await pasteOutside()).to.equal('30\n2\n20\n3');
  });

  it('leaves the clipboard alone when the focus is elsewhere', async () => {
    await mountView({ data: people(), selection: [[[0], [0]]] }, 'editable');
    await copyOutside('mine');
    expect(await pasteOutside()).to.equal('mine');
  });

  it("pastes a spreadsheet's block as one step, and its last CRLF changes nothing", async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    const events = recordEvents(view, 'value-change');
    await paste(view, '1\tRome\r\n2\t\r\n', [1, 1]);
    expect(data.map(({ age, city }) => [age, city])).to.eql([
      [31, 'Oslo'],
      [1, 'Rome'],
      [2, ''],
      [45, 'Oslo'],
    ]);
    expect([events.length, events[0].detail.changes.length, view.selection.length, view.commandStack.undoName]).to.eql([
      1,
      4,
      4,
      'Paste',
    ]);
    await press('Control+z');
    expect([data, view.commandStack.canUndo]).to.eql([people(), false]);
  });

  it('brings tabs, quotes, line breaks and formulas through a copy and a paste', async () => {
    const texts = ['a\tb', '"q"', 'two\nlines', '=1+1'];
    const data = [[...texts], ['', '', '', '']];
    const view = await mountView({ data }, 'editable');
    await click(cellAt(view, 0, -1));
    await press('Control+c');
    expect(await pasteOutside()).to.equal('"a\tb"\t"""q"""\t"two\nlines"\t\'=1+1');
    await click(cellAt(view, 1, 0));
    await press('Control+v');
    expect(data[1]).to.eql(texts);
  });

  it('fills a selected range with one value', async () => {
    const view = await mountView({ data: people() }, 'editable');
    await paste(view, '7', [3, 1], [1, 1]);
    expect(columnTexts(view, 1)).to.eql(['31', '7', '7', '7']);
  });

  it('changes nothing for a paste with a bad cell, and names the cell', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    const errors = recordEvents(view, 'error');
    await paste(view, 'Al\t1\nEd\told', [1, 0]);
    expect([data, view.commandStack.canUndo, errors.length]).to.eql([people(), false, 1]);
    expect(noticeIn(view)).to.equal('Row 3, column Age: "old" is not a number.');
    await paste(view, '1\n2', [3, 1]);
    expect([data, noticeIn(view)]).to.eql([people(), 'The 2 × 1 cells do not fit from here.']);
    await paste(view, '1', [3, 1]);
    expect(noticeIn(view)).to.equal(undefined);
  });

  it('does not paste or cut unless it is editable', async () => {
    const data = people();
    const view = await mountView({ data });
    await paste(view, 'x', [0, 0]);
    await press('Control+x');
    expect(data).to.eql(people());
  });

  it('cuts and deletes a range, one step each', async () => {
    const data = people();
    const view = await mountView({ data }, 'editable');
    await drag(cellAt(view, 0, 0), cellAt(view, 1, 1));
    await press('Control+x');
    await click(cellAt(view, 3, -1));
    await press('Delete');
    expect(data.map((person) => Object.values(person))).to.eql([
      ['', null, 'Oslo'],
      ['', null, 'Lima'],
      ['Dev', 24, 'Pune'],
      ['', null, ''],
    ]);
    await press('Control+z', 'Control+z');
    expect([data, view.commandStack.canUndo, await pasteOutside()]).to.eql([people(), false, 'Cleo\t31\nAbe\t58']);
  });

  it('refuses to copy more than its limit, without reading it', async () => {
    const dataModel = new CountingModel(1e7);
    const view = await mountView({ dataModel });
    view.focus();
    await press('Control+a', 'Control+c');
    expect([/Select at most 2.000.000 cells/.test(noticeIn(view)), dataModel.reads < 200]).to.eql([true, true]);
  });

  it('exports CSV in the order and with the filter shown', async () => {
    const view = await mountView({ data: people(), columnOrder: [[2]], filter: 'oslo' });
    await view.sortBy([0]);
    expect(await (await view.exportCsv()).text()).to.equal('City,Name,Age\r\nOslo,Bo,45\r\nOslo,Cleo,31\r\n');
  });
});

describe('dragging and dropping in <data-view>', () => {
  /** No driver can bring a file from outside the browser, so these events are made here. */
  function drop(target, fill) {
    const dataTransfer = new DataTransfer();
    fill(dataTransfer);
    return ['dragover', 'drop'].map((type) => {
      const event = new DragEvent(type, { bubbles: true, composed: true, cancelable: true, dataTransfer });
      if (isFirefox) Object.defineProperty(event, 'dataTransfer', { value: dataTransfer });
      return !target.dispatchEvent(event);
    });
  }

  // Firefox's driver cannot start a drag.
  itInChromium('drags the selection out in the format of each exporter that can take it', async () => {
    const exporters = [
      new ItemExporter(),
      new RowExporter(),
      new RowExporter({ format: csvFormat, columnHeaders: true }),
    ];
    const view = await mountView({ data: people(), exporters });
    const target = await mount('<div style="height: 60px">Drop here</div>');
    let dropped;
    target.ondragover = (event) => event.preventDefault();
    target.ondrop = ({ dataTransfer }) =>
      (dropped = dataTransfer.types.toSorted().map((type) => dataTransfer.getData(type)));
    await drag(cellAt(view, 0, 0), cellAt(view, 1, 0));
    await drag(cellAt(view, 1, 0), cellAt(view, 3, 1), target, target);
    expect(await until(() => dropped)).to.eql([
      'Name,Age,City\r\nCleo,31,Oslo\r\nAbe,58,Lima\r\n',
      'Cleo\t31\tOslo\nAbe\t58\tLima\n',
    ]);
    expect(view.selection).to.have.length(2);
  });

  it('selects one cell on a click inside a selection that could be dragged, and takes typing there', async () => {
    const data = people();
    const view = await mountView({ data, exporters: [new RowExporter()] }, 'editable');
    await drag(cellAt(view, 0, 0), cellAt(view, 2, 0));
    await click(cellAt(view, 1, 0));
    expect(view.selection).to.eql([[[1], [0]]]);
    await press('x', 'Enter');
    expect(data[1].name).to.equal('x');
  });

  it('gives a drop to the first handler that can take it, with the cell under it', async () => {
    const drops = [];
    const handler = (type) => ({
      canHandleDrop: (data) => data.types.includes(type),
      handleDrop: (data, item) => drops.push([type, data.getData(type), item]),
    });
    const view = await mountView({ data: people(), dropHandlers: [handler('text/csv'), handler('text/plain')] });
    await view.sortBy([0]);
    expect(drop(cellAt(view, 0, 2), (data) => data.setData('text/plain', 'hi'))).to.eql([true, true]);
    expect(drop(cellAt(view, 0, 2), (data) => data.setData('text/html', 'hi'))).to.eql([false, false]);
    expect(drops).to.eql([['text/plain', 'hi', [[1], [2]]]]);
  });

  it('opens a dropped file, and says when it is of the wrong kind', async () => {
    const view = await mountView();
    view.dropHandlers = [new FileDropHandler({ extensions: ['.csv'], openFile: (file) => view.load(file) })];
    await view.updateComplete;
    drop(find(view, '[part~=state]'), (data) => data.items.add(new File(['A;B\n1,5;x'], 'Data.CSV')));
    await until(() => cellAt(view, 0, 0)?.textContent === '1.5');
    drop(view, (data) => data.items.add(new File([''], 'photo.png')));
    await settle();
    expect(noticeIn(view)).to.contain('photo.png is not one of these kinds of file: .csv');
  });
});
