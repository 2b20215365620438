import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { listSheets, readTable } from 'enable-elements/data-view';
import { fixture, read } from '../../data-view/reading.js';
import { click } from '../../support/browser.js';
import { mount, settle, until } from '../../support/dom.js';
import { cellAt, columnTexts, mountView, people } from './driver.js';

const loaded = (view) => new Promise((resolve) => view.addEventListener('load', resolve, { once: true }));

describe('<data-view>, with files', () => {
  for (const name of ['zstd.parquet', 'lz4.feather']) {
    it(`shows ${name} from src`, async () => {
      const view = await mountView();
      view.src = `/test/fixtures/data-view/columnar/${name}`;
      await loaded(view);
      await settle();
      expect(columnTexts(view, 1).slice(0, 3)).to.eql(['', '0.25', '0.5']);
    });
  }

  it('sorts amounts by their size when their header is clicked', async () => {
    const view = await mountView();
    await view.load(await fixture('awkward/sort-currency.csv')());
    await settle();
    await click(cellAt(view, -1, 0));
    await until(() => columnTexts(view, 0)[0] !== '$1,200.00');
    expect(columnTexts(view, 0)).to.eql(['$15.50', '$950.00', '$1,200.00']);
  });

  it('exports the rows and columns that it shows as a workbook', async () => {
    const view = await mountView({ data: people(), filter: 'oslo' });
    view.columnOrder = [[1], [0], [2]];
    await view.sortBy([1], 'descending');
    const fractions = [];
    const workbook = await view.exportXlsx({ sheet: 'People', onProgress: (fraction) => fractions.push(fraction) });
    const { table } = await read(workbook);
    expect(Object.entries(table)).to.eql([
      ['Age', [45, 31]],
      ['Name', ['Bo', 'Cleo']],
      ['City', ['Oslo', 'Oslo']],
    ]);
    expect([await listSheets(workbook), fractions]).to.eql([['People'], [1]]);
  });

  it('exports an empty workbook when it has no data', async () => {
    expect((await readTable(await (await mountView()).exportXlsx())).getColumnCount()).to.equal(0);
  });
});

describe('the file demo', () => {
  it("groups the penguins, then lists a workbook's sheets, and shows the one that is picked", async () => {
    const frame = await mount('<iframe title="Demo" width="780" height="500"></iframe>');
    frame.src = '/demo/data-file.html';
    await loaded(frame);
    const { document: page, DataTransfer, File, Event } = frame.contentWindow;
    const [view, picker, sheets] = ['data-view', '#file', '#sheet'].map((selector) => page.querySelector(selector));
    await until(() => view.getTotals()['Body Mass (g)'] === 1_437_000);
    expect([...view.shownGroups()][0]).to.deep.include({ values: ['Adelie'], count: 152 });
    const transfer = new DataTransfer();
    transfer.items.add(new File([await fixture('report.xlsx')()], 'report.xlsx'));
    picker.files = transfer.files;
    picker.dispatchEvent(new Event('change'));
    await loaded(view);
    await until(() => !sheets.hidden);
    expect([Array.from(sheets.options, ({ text }) => text), sheets.value]).to.eql([
      ['Blank', 'Report', 'Times'],
      'Report',
    ]);
    sheets.value = 'Times';
    sheets.dispatchEvent(new Event('change'));
    await loaded(view);
    expect(view.dataModel.getValue([], [0])).to.equal('When');
  });
});
