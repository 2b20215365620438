import { expect } from 'chai';
import * as library from 'enable-elements';
import { Cell, GuiTestAssistant, KeyClick, MouseClick, UITester } from 'enable-elements/testing';
import { realDriver } from '../testing/drivers.js';

const { Box, Container, SelectionError, selectionProviderFor, SelectionService, shareSelection } = library;
const [gui, tester] = [new GuiTestAssistant(), new UITester({ driver: realDriver })];

describe('elements that share a selection', () => {
  let canvas, table, form, boxes, service;
  const rows = () => table.selection.map(([row]) => row.join('.'));
  const names = () => canvas.selection.map(({ name }) => name).join('');
  const clickBox = (name, ...modifiers) => tester.findByName(canvas, name).perform(new MouseClick({ modifiers }));
  const cell = (row) => tester.wrap(table).locate(new Cell(row, 0));
  const share = (member = table) => shareSelection([canvas, member, form], { service });
  const byShape = () => selectionProviderFor(table, { itemOf: (record) => record.shape });
  const recordsOf = (list) => list.map((shape) => ({ name: shape.name, shape }));

  beforeEach(async () => {
    gui.setUp();
    const root = await gui.mount(`<div><enable-canvas id="plan" style="width: 300px; height: 80px"></enable-canvas>
      <data-view id="list" selection-type="row" style="height: 160px"></data-view><pyface-form items="name"></pyface-form></div>`);
    [canvas, table, form] = root.children;
    boxes = [...'abc'].map((name, index) => new Box({ name, rect: [10 + 60 * index, 10, 40, 40], fill: 'gold' }));
    canvas.component = new Container({ components: boxes, fitWindow: true });
    service = new SelectionService();
  });
  afterEach(() => gui.tearDown());

  it('follow clicks on the canvas and in a sorted table, until they are stopped', async () => {
    table.data = [...boxes];
    const stop = share();
    await table.sortBy(
      [table.columnOrder.findIndex((c) => /name/i.test(table.dataModel.getValue([], c)))],
      'descending',
    );
    await clickBox('a');
    expect([rows(), form.object === boxes[0]]).to.eql([['0'], true]);
    await cell(2).perform(new MouseClick());
    expect([names(), form.object === boxes[2]]).to.eql(['c', true]);
    await tester.wrap(table).perform(new KeyClick('Shift+ArrowDown'));
    await tester.wrap(table).perform(new KeyClick('Shift+ArrowDown'));
    expect([names(), form.objects.length]).to.eql(['cba', 3]);
    stop();
    canvas.selection = [];
    expect([rows().length, service.hasSelectionProvider('plan')]).to.eql([3, false]);
  });

  it('keep what the table lacks, which it takes up when that arrives', async () => {
    table.data = recordsOf(boxes.slice(0, 2));
    share(byShape());
    await clickBox('b');
    await clickBox('c', 'shift');
    expect([names(), rows()]).to.eql(['bc', ['1']]);
    await gui.eventLoop(() => (table.data = [...table.data, ...recordsOf([boxes[2]])]));
    expect([names(), rows()]).to.eql(['bc', ['1', '2']]);
  });

  it('keep the selection when the table gets its model late, or another', async () => {
    share(byShape());
    await clickBox('c');
    await gui.eventLoop(() => (table.data = recordsOf(boxes)));
    expect(rows()).to.eql(['2']);
    await gui.eventLoop(() => (table.dataModel = library.inferDataModel(recordsOf(boxes.toReversed()))));
    expect([names(), rows()]).to.eql(['c', ['0']]);
  });

  it('keep what a filter hides, and show it again', async () => {
    table.data = recordsOf(boxes);
    share(byShape());
    await cell(1).perform(new MouseClick());
    await gui.eventLoop(() => table.filterBy((model, row) => model.getRecord(row).name === 'a'));
    expect([names(), rows()]).to.eql(['b', []]);
    await gui.eventLoop(() => table.filterBy(null));
    expect([names(), rows()]).to.eql(['b', ['1']]);
  });

  it('drop a component that is removed', async () => {
    table.data = recordsOf(boxes);
    share(byShape());
    await clickBox('a');
    await gui.eventLoop(() => canvas.component.remove(boxes[0]));
    expect([rows(), form.object]).to.eql([[], null]);
  });

  it('are set and heard through the service, within their modes', () => {
    Object.assign(table, { data: recordsOf(boxes), selectionMode: 'single', selectionType: 'item' });
    share(byShape());
    const heard = [];
    service.connectSelectionListener('list', ({ items }) => heard.push(items.map(({ name }) => name).join('')));
    service.setSelection('plan', [boxes[2], boxes[0]]);
    expect([names(), rows()]).to.eql(['ca', ['0']]);
    service.setSelection('list', [boxes[1]]);
    expect(() => service.setSelection('list', boxes)).to.throw(SelectionError, 'at most 1');
    expect(() => service.setSelection('plan', [boxes[0], 'd'])).to.throw(SelectionError, '"plan" does not show ["d"]');
    expect([names(), heard]).to.eql(['b', ['', 'a', 'b']]);
  });

  it('go by the row where a model has no records', async () => {
    const dataModel = await library.readTable('n\n5\n6\n7');
    const other = await gui.mount('<data-view selection-type="row" style="height: 120px"></data-view>');
    table.dataModel = dataModel;
    const sortKeys = [{ column: [0], direction: 'descending' }];
    const sorted = new library.SortFilterDataModel({ source: dataModel });
    await sorted.arrange({ sortKeys });
    other.dataModel = sorted;
    shareSelection([table, other]);
    await cell(0).perform(new MouseClick());
    expect(other.selection).to.eql([[[2], []]]);
  });

  it('expand a tree to the record, and refuse one that contains itself', () => {
    const root = { children: [{ children: [] }] };
    table.dataModel = new library.TreeDataModel({ data: [root] });
    service.addSelectionProvider(selectionProviderFor(table));
    service.setSelection('list', root.children);
    expect([rows(), table.isExpanded([0])]).to.eql([['0.0'], true]);
    const loop = { children: [] };
    loop.children.push(loop);
    table.dataModel = new library.TreeDataModel({ data: [loop] });
    expect(() => service.setSelection('list', [root])).to.throw('contain itself');
  });

  it('refuse any other element or a taken id, and leave nothing registered', () => {
    expect(() => share(document.body)).to.throw(SelectionError, 'HTMLBodyElement');
    expect(() => share(canvas)).to.throw(library.IDConflictError, '"plan"');
    expect(service.hasSelectionProvider('plan')).to.equal(false);
  });
});
