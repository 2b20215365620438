import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { ColorValue, ColumnTableDataModel, ConstantValue, dataViewLabels } from 'enable-elements/data-view';
import { pagedModel } from '../../data-view/rows-client.js';
import { expectAccessible } from '../../support/axe.js';
import { click, devtools, itInChromium, press, type } from '../../support/browser.js';
import { afterTest, deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import {
  bodyRows,
  cellAt,
  columnTexts,
  CountingModel,
  find,
  findAll,
  gridOf,
  mountView,
  people,
  ROW,
  rowAt,
  scrollTo,
} from './driver.js';

const ROOMS = '/test/fixtures/data-view/rooms.csv';
const textOf = (view, part) => find(view, `[part~=${part}]`)?.textContent.trim().replace(/\s+/g, ' ');
const once = (view, name) => new Promise((resolve) => view.addEventListener(name, resolve, { once: true }));

/** A table of its own on the test runner's server, and a way to tell that how to behave. */
function serverTable() {
  const url = `/rows/${crypto.randomUUID()}`;
  return { url, tell: (orders) => fetch(url, { method: 'PATCH', body: JSON.stringify(orders) }) };
}

describe('what <data-view> shows', () => {
  it('says when there is no data, in words that can be replaced', async () => {
    const view = await mountView();
    expect(textOf(view, 'state')).to.equal('No data');
    await expectAccessible(view);
    afterTest(() => (dataViewLabels.noMatches = 'No rows match the filter'));
    dataViewLabels.noMatches = 'Nichts gefunden';
    view.data = people();
    await view.filterBy('zzz');
    expect([textOf(view, 'state'), cellAt(view, -1, 0).textContent]).to.eql(['Nichts gefunden', 'Name']);
    view.focus();
    await press('ArrowDown', 'Control+a', 'Control+c', 'Enter');
    expect([view.selection, textOf(view, 'state')]).to.eql([[], 'Nichts gefunden']);
  });

  it('takes keys, a paste, a filter and an export before it has data', async () => {
    const view = await mountView({ editable: true });
    const errors = recordEvents(view, 'error');
    await click(view);
    await press('Control+a', 'Control+c', 'Control+v', 'x', 'Enter', ' ', 'Delete', 'ArrowUp', 'Enter');
    await view.filterBy('x');
    expect([(await (await view.exportCsv()).text()).trim(), errors]).to.eql(['', []]);
  });

  it('shows colours, images and tooltips, and text only as text', async () => {
    const markup = '<img src=x class=injected>';
    const constant = new ConstantValue({
      text: markup,
      image: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>',
      tooltip: markup,
    });
    const columns = [
      { title: markup, values: ['navy'], valueType: new ColorValue() },
      { title: 'B', values: [1], valueType: constant },
    ];
    const view = await mountView({ dataModel: new ColumnTableDataModel({ columns }) });
    const { backgroundColor, color } = getComputedStyle(cellAt(view, 0, 0));
    expect([backgroundColor, color]).to.eql(['rgb(0, 0, 128)', 'rgb(255, 255, 255)']);
    expect([
      cellAt(view, 0, 1).title,
      cellAt(view, 0, 1).textContent,
      findAll(view, 'img').map(({ src }) => src),
    ]).to.eql([markup, markup, [constant.image]]);
    Object.assign(constant, { text: 'Plain', image: '', tooltip: '' });
    await settle();
    expect([cellAt(view, 0, 1).innerHTML, cellAt(view, 0, 1).title]).to.eql(['Plain', '']);
  });

  it("draws cells with a user's renderer, given the model's own rows", async () => {
    const view = await mountView({ data: people() });
    await view.sortBy([0]);
    view.cellRenderer = ({ row, column }) => (row.length > 0 && column[0] === 1 ? `<b>${row}</b>` : null);
    await settle();
    expect([columnTexts(view, 1), columnTexts(view, 0)[0]]).to.eql([
      ['<b>1</b>', '<b>3</b>', '<b>0</b>', '<b>2</b>'],
      'Abe',
    ]);
  });

  it('lays out only the start of a very long text, and every digit of a long integer', async () => {
    const view = await mountView({ data: [{ text: 'x'.repeat(1e6), time: 1_700_000_000_000_001 }] });
    expect([cellAt(view, 0, 0).textContent.length, cellAt(view, 0, 1).textContent]).to.eql([1000, '1700000000000001']);
  });

  it('marks a cell whose model throws, reports it once, and shows the rest', async () => {
    class Faulty extends CountingModel {
      getValue(row, column) {
        if (row.length > 0 && column[0] === 1) throw new Error('The sensor is off.');
        return super.getValue(row, column);
      }
    }
    const view = await mountView();
    const errors = recordEvents(view, 'error');
    view.dataModel = new Faulty(100);
    await settle();
    await scrollTo(view, 20 * ROW);
    expect([errors.length, textOf(view, 'notice'), cellAt(view, 21, 1).title, cellAt(view, 21, 2).textContent]).to.eql([
      1,
      'The sensor is off.',
      'The sensor is off.',
      '21002',
    ]);
  });

  it('takes its name from aria-label or aria-labelledby', async () => {
    await mount('<h2 id="heading">Staff</h2>');
    const view = await mountView({ data: people() });
    expect(gridOf(view).ariaLabel).to.equal('Test');
    view.removeAttribute('aria-label');
    view.setAttribute('aria-labelledby', 'heading');
    await settle();
    expect(gridOf(view).ariaLabel).to.equal('Staff');
  });

  itInChromium('shows the selection in forced colours', async () => {
    await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
    try {
      const view = await mountView({ data: people(), selection: [[[0], [0]]] });
      const [chosen, other] = [0, 1].map((row) => getComputedStyle(cellAt(view, row, 0)));
      expect([chosen.backgroundColor === other.backgroundColor, chosen.color === other.color]).to.eql([false, false]);
    } finally {
      await devtools('Emulation.setEmulatedMedia', { features: [] });
    }
  });

  itInChromium('chooses a cell on a tap, and raises the keyboard only for an editor', async () => {
    const view = await mountView({ data: people() }, 'editable');
    const { x, y } = cellAt(view, 1, 1).getBoundingClientRect();
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 40, y: y + 14 }] });
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await until(() => view.selection.length > 0);
    expect([view.selection, deepActiveElement().inputMode]).to.eql([[[[1], [1]]], 'none']);
    await press('F2');
    expect(deepActiveElement().inputMode).to.equal('text');
  });
});

describe('loading in <data-view>', () => {
  it('shows progress, then the file, and fires load once', async () => {
    const view = await mountView();
    const events = recordEvents(view, 'load', 'error');
    view.src = ROOMS;
    await view.updateComplete;
    expect([textOf(view, 'state'), find(view, 'progress') !== null]).to.eql(['Loading…', true]);
    await once(view, 'load');
    expect([columnTexts(view, 0)[3], find(view, 'progress'), events.map(({ detail }) => detail)]).to.eql([
      'Café',
      null,
      [{ dataModel: view.dataModel, warnings: [] }],
    ]);
    view.src = '';
    expect(view.dataModel).to.equal(null);
  });

  it('shows why a file failed, and retries', async () => {
    const { url, tell } = serverTable();
    await tell({ isFailing: true });
    const view = await mountView();
    view.src = `${url}?start=0&count=2`;
    const { message } = await once(view, 'error');
    await settle();
    expect([textOf(view, 'state'), message]).to.eql([
      `${message}Retry`,
      `${view.src} could not be loaded: The server answered 503.`,
    ]);
    await expectAccessible(view);
    await tell({ isFailing: false });
    await click(find(view, 'button'));
    await until(() => bodyRows(view).length === 2);
  });

  it('keeps what it had when the next file fails', async () => {
    const view = await mountView({ data: people() });
    expect(await view.load(new File(['[{"a"'], 'cut.json'))).to.equal(false);
    await settle();
    expect([bodyRows(view).length, textOf(view, 'notice').slice(0, 28)]).to.eql([4, 'cut.json could not be loaded']);
  });

  it('shows the latest of several sources', async () => {
    const { url, tell } = serverTable();
    await tell({ held: [] });
    const view = await mountView({ src: `${url}?start=0&count=2` });
    const events = recordEvents(view, 'load', 'error');
    view.src = ROOMS;
    await once(view, 'load');
    await tell({ release: true });
    const late = view.load('A\n1');
    view.data = people();
    expect([await late, events.length, view.dataModel.getValue([0], [0])]).to.eql([false, 1, 'Cleo']);
  });

  it('goes on loading after it was out of the page', async () => {
    const view = await mountView();
    const parent = view.parentNode;
    view.src = ROOMS;
    await view.updateComplete;
    view.remove();
    await settle();
    expect(view.dataModel).to.equal(null);
    parent.append(view);
    await once(view, 'load');
    expect(bodyRows(view)).to.have.length(4);
  });

  it('shows warnings until they are dismissed, and takes the option that they name', async () => {
    const view = await mountView();
    await view.load('When\n01/02/2024');
    expect(textOf(view, 'notice')).to.contain('dateOrder');
    await expectAccessible(view);
    await click(find(view, '[aria-label=Dismiss]'));
    expect(textOf(view, 'notice')).to.equal(undefined);
    view.setAttribute('read-options', '{"dateOrder": "dmy"}');
    await view.load('When\n01/02/2024');
    expect([columnTexts(view, 0), textOf(view, 'notice')]).to.eql([['2024-02-01'], undefined]);
  });
});

describe('a PagedDataModel in <data-view>', () => {
  it('shows rows as loading, then failed, and loads them on a retry', async () => {
    const { url, tell } = serverTable();
    const view = await mountView({ dataModel: pagedModel(url) });
    await until(() => cellAt(view, 0, 1)?.textContent === 'Row 0');
    await tell({ held: [], isFailing: true });
    await scrollTo(view, 5000 * ROW);
    expect([rowAt(view, 5002).ariaBusy, rowAt(view, 5002).textContent]).to.eql(['true', '5003']);
    await tell({ release: true });
    await until(() => rowAt(view, 5002).textContent === '5003The server answered 503.Retry');
    await expectAccessible(view);
    await tell({ isFailing: false });
    await click(rowAt(view, 5002).querySelector('button'));
    await until(() => cellAt(view, 5002, 1)?.textContent === 'Row 5002');
    expect(rowAt(view, 5002).ariaBusy).to.equal(null);
  });

  it('shows a first request that failed in place of the rows', async () => {
    const { url, tell } = serverTable();
    await tell({ isFailing: true });
    const view = await mountView({ dataModel: pagedModel(url) });
    await until(() => textOf(view, 'state') === 'The server answered 503.Retry');
    await tell({ isFailing: false });
    await click(find(view, 'button'));
    await until(() => cellAt(view, 0, 1)?.textContent === 'Row 0');
  });

  it('has the server sort and filter, and says when an edit could not be saved', async () => {
    const { url, tell } = serverTable();
    const view = await mountView({ dataModel: pagedModel(url) }, 'editable');
    await view.sortBy([0], 'descending');
    await view.filterBy('123');
    expect([cellAt(view, 0, 1).textContent, gridOf(view).ariaRowCount]).to.eql(['Row 9123', '21']);
    await tell({ isFailing: true });
    await click(cellAt(view, 0, 1));
    await type('New');
    await press('Enter');
    await until(
      () => textOf(view, 'notice') === 'Row 1, column Name: Not saved. The server answered 503. RetryDiscard',
    );
    await tell({ isFailing: false });
    await click(find(view, 'button'));
    await until(() => view.dataModel.unsavedCount === 0 && !textOf(view, 'notice'));
  });
});
