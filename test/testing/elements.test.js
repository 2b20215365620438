import { expect } from 'chai';
import {
  Action,
  ArrayDataModel,
  Box,
  Container,
  FloatValue,
  HasTraits,
  intTrait,
  Line,
  MenuBarManager,
  MenuManager,
  MoveCommandTool,
  stringTrait,
  Viewport,
} from 'enable-elements';
import {
  Cell,
  DisplayedText,
  Index,
  IsChecked,
  IsEnabled,
  IsVisible,
  KeyClick,
  KeySequence,
  MouseClick,
  MouseDClick,
  MouseDrag,
  Selected,
  SelectedIndices,
  SelectedText,
  TargetNotFound,
} from 'enable-elements/testing';
import { itUnlessWebKit } from '../support/browser.js';
import { mount, recordEvents } from '../support/dom.js';
import { describeWithBoth, failureOf } from './drivers.js';

const click = (wrapper, options) => wrapper.perform(new MouseClick(options));
const text = (wrapper) => wrapper.inspect(new DisplayedText());
const refusal = async (wrapper) => (await failureOf(click(wrapper))).reason;

describeWithBoth('a canvas', (tester) => {
  const canvasWith = (content, attributes = '', style = '') =>
    mount(`<enable-canvas ${attributes} style="width: 300px; height: 200px; ${style}">${content}</enable-canvas>`);
  const DESK = '<enable-box id="desk" name="Desk" x="40" y="40" width="60" height="40" movable resizable></enable-box>';

  it('has a shape found by id or name, dragged, resized, nudged and taken back', async () => {
    const canvas = await canvasWith(`${DESK}<enable-label id="l" x="150" y="150">Office</enable-label>`);
    const { component } = canvas.firstChild;
    await tester.findById(canvas, 'desk').perform(new MouseDrag({ by: [30, 20] }));
    expect(component.position).to.eql([70, 60]);
    const desk = tester.findByName(canvas, 'Desk');
    await desk.perform(new MouseDrag({ at: [58, 38], by: [10, 10] }));
    await desk.perform(new KeyClick('Right'));
    expect([...component.position, ...component.bounds]).to.eql([71, 60, 70, 50]);
    expect(await tester.wrap(canvas).inspect(new Selected())).to.eql([component]);
    await desk.perform(new KeyClick('Ctrl+Z'));
    expect([component.x, await text(tester.findById(canvas, 'l')), await text(tester.wrap(canvas))]).to.eql([
      70,
      'Office',
      'Office',
    ]);
  });

  it('finishes a drag that ends outside it', async () => {
    const canvas = await canvasWith(DESK);
    await tester.findById(canvas, 'desk').perform(new MouseDrag({ by: [400, 0] }));
    expect([canvas.firstChild.x, canvas.component.window.mouseOwner]).to.eql([440, null]);
  });

  it("drags in a component's own units, through a viewport, a zoom and a CSS transform", async () => {
    const canvas = await canvasWith('', 'zoom="2" view-position="10 5"', 'margin: 100px; rotate: 90deg; scale: 0.5');
    const part = new Box({ name: 'R1', position: [5, 5], bounds: [10, 10] });
    part.tools.push(new MoveCommandTool(part));
    const inner = new Container({ bounds: [40, 40], components: [part] });
    const port = new Viewport({ component: inner, zoom: 2, position: [30, 10], bounds: [80, 80] });
    canvas.component = new Container({ components: [port] });
    await tester.findByName(canvas, 'R1').perform(new MouseDrag({ by: [10, 5] }));
    expect(part.position.map((each) => Math.round(each * 100) / 100)).to.eql([15, 10]);
  });

  it('drags one component onto another, and a band between points of the scene', async () => {
    const canvas = await canvasWith(`${DESK}<enable-box id="bin" x="200" y="120" width="20" height="20"></enable-box>`);
    await tester.findById(canvas, 'desk').perform(new MouseDrag({ to: tester.findById(canvas, 'bin') }));
    expect(canvas.firstChild.component.position).to.eql([180, 110]);
    await tester.wrap(canvas).perform(new MouseDrag({ at: [290, 190], to: [100, 50] }));
    expect(await tester.wrap(canvas).inspect(new SelectedIndices())).to.have.members([0, 1]);
  });

  it('clicks a line on its stroke, and a box where it shows', async () => {
    const canvas = await canvasWith(`${DESK}<enable-box x="30" y="30" width="55" height="60" fill="red"></enable-box>`);
    const wire = new Line({
      points: [
        [120, 20],
        [280, 20],
        [280, 180],
      ],
    });
    canvas.component.add(wire);
    await click(tester.wrap(wire));
    await click(tester.wrap(canvas).locate(new Index(0)), { modifiers: ['shift'] });
    expect(canvas.selection).to.eql([wire, canvas.firstChild.component]);
  });

  it('refuses a component that is covered, hidden, out of view or disabled, and pans where a person can', async () => {
    const canvas = await canvasWith(`${DESK}<enable-box name="Rug" width="200" height="100" fill="red"></enable-box>
      <enable-box id="far" x="900" width="20" height="20"></enable-box><enable-box id="gone" hidden></enable-box>`);
    const find = (id) => tester.findById(canvas, id);
    expect((await failureOf(click(find('desk')))).message).to.match(/covered.*Rug/);
    expect([await refusal(find('far')), await refusal(find('gone'))]).to.eql(['hidden', 'hidden']);
    expect([await find('far').inspect(new IsVisible()), await find('gone').inspect(new IsVisible())]).to.eql([
      true,
      false,
    ]);
    canvas.zoomable = true;
    await click(find('far'));
    expect(canvas.selection.map(({ id }) => id)).to.eql(['far']);
    canvas.disabled = true;
    expect([await refusal(find('far')), await find('far').inspect(new IsEnabled())]).to.eql(['disabled', false]);
  });
});

describeWithBoth('a data view', (tester) => {
  async function viewOf(properties, attributes = '') {
    const view = await mount(`<data-view editable ${attributes} style="width: 400px; height: 200px"></data-view>`);
    const wrapper = tester.wrap(Object.assign(view, properties));
    return { view, wrapper, cell: (row, column) => wrapper.locate(new Cell(row, column)) };
  }
  const parts = () => [
    { part: 'R2', ohms: 470, fitted: true },
    { part: 'R1', ohms: 100, fitted: false },
    { part: 'R3', ohms: 220, fitted: false },
  ];

  it('scrolls a far cell into view, reads it and edits it', async () => {
    const data = Float64Array.from({ length: 2_000_000 }, (_, index) => index % 997);
    const { cell } = await viewOf({
      dataModel: new ArrayDataModel({ data, shape: [100_000, 20], valueType: new FloatValue() }),
    });
    expect(await text(cell(90_000, 17))).to.equal(String(1_800_017 % 997));
    await cell(70_000, 3).perform(new KeySequence('2.5'));
    await cell(70_000, 3).perform(new KeyClick('Enter'));
    expect(data[1_400_003]).to.equal(2.5);
  });

  it('types into the open editor of a cell that is not selected', async () => {
    const data = parts();
    const { view, cell } = await viewOf({ data });
    await cell(1, 1).perform(new KeyClick('F2'));
    view.selection = [];
    await cell(1, 1).perform(new KeyClick('End'));
    await cell(1, 1).perform(new KeySequence('5\n'));
    expect(data[1].ohms).to.equal(1005);
  });

  it('opens an editor on a double click, and checks a box', async () => {
    const data = parts();
    const { cell } = await viewOf({ data });
    await cell(1, 1).perform(new MouseDClick());
    await cell(1, 1).perform(new KeyClick('End'));
    await cell(1, 1).perform(new KeySequence('\b5\n'));
    await cell(1, 2).perform(new KeyClick('Space'));
    expect([data[1], await cell(1, 2).inspect(new IsChecked())]).to.eql([
      { part: 'R1', ohms: 105, fitted: true },
      true,
    ]);
  });

  it("keeps to the model's indices when sorted, and tells what is selected", async () => {
    const { view, wrapper, cell } = await viewOf({ data: parts() });
    await click(cell([], 1));
    await cell(1, 1).perform(new MouseDrag({ to: cell(2, 1) }));
    expect(await wrapper.inspect(new SelectedIndices())).to.eql([
      [[1], [1]],
      [[2], [1]],
    ]);
    expect([await wrapper.inspect(new Selected()), await wrapper.inspect(new SelectedText())]).to.eql([
      [100, 220],
      '100\n220',
    ]);
    view.selectionType = 'row';
    await click(cell(0, 0));
    expect(await wrapper.inspect(new Selected())).to.eql([['R2', 470, true]]);
  });

  it('copies and pastes', async () => {
    const data = parts();
    const { cell } = await viewOf({ data });
    await cell(0, 1).perform(new KeyClick('Cmd+C'));
    await cell(2, 1).perform(new KeyClick('Cmd+V'));
    expect(data[2].ohms).to.equal(470);
  });

  it('opens a tree down to a cell', async () => {
    const dataModel = new ArrayDataModel({
      data: [
        [[1], [2]],
        [[3], [4]],
      ],
      valueType: new FloatValue(),
    });
    const { view, cell } = await viewOf({ dataModel });
    expect(await text(cell([1, 1], [0]))).to.equal('4');
    await click(cell(1, []).findByName('expander'));
    expect(view.isExpanded([1])).to.equal(false);
  });

  it('waits for its file', async () => {
    const { cell } = await viewOf({ src: `data:text/csv,${encodeURIComponent('a,b\n1,x\n2,y')}` });
    expect(await text(cell(1, 1))).to.equal('y');
  });

  it('says why a cell is not there', async () => {
    const { view, cell } = await viewOf({ data: parts() });
    const error = await failureOf(text(cell(7, 0)));
    expect(error).to.be.instanceOf(TargetNotFound);
    expect(error.message).to.include('3 rows and 3 columns');
    await view.filterBy('R1');
    expect(await refusal(cell(0, 0))).to.equal('hidden');
    view.disabled = true;
    expect(await refusal(cell(1, 0))).to.equal('disabled');
  });
});

describeWithBoth('menus and bars', (tester) => {
  it('open on the way to an action that is a tag', async () => {
    const bar = await mount(`<pyface-menu-bar><pyface-menu name="&File"><pyface-action>New</pyface-action></pyface-menu>
      <pyface-menu name="&View"><pyface-action hidden>Secret</pyface-action><pyface-action disabled>Fit</pyface-action><hr>
      <pyface-menu name="Show"><pyface-action id="grid" type="toggle">&Grid</pyface-action></pyface-menu></pyface-menu></pyface-menu-bar>`);
    const grid = tester.findById(bar, 'grid');
    expect([await grid.inspect(new IsVisible()), await text(grid)]).to.eql([false, 'Grid']);
    await click(grid);
    expect(await grid.inspect(new IsChecked())).to.equal(true);
    await click(tester.findByName(bar, 'View'));
    expect(await tester.findByName(bar, 'Show').inspect(new IsVisible())).to.equal(true);
    await click(tester.findByName(bar, 'View').findByName('Grid'));
    expect(await grid.inspect(new IsChecked())).to.equal(false);
    expect([await refusal(tester.findByName(bar, 'Fit')), await refusal(tester.findByName(bar, 'Secret'))]).to.eql([
      'disabled',
      'hidden',
    ]);
  });

  it('give the actions of a manager by id, name and index', async () => {
    const bar = await mount('<pyface-menu-bar></pyface-menu-bar>');
    let count = 0;
    bar.manager = new MenuBarManager(
      new MenuManager(new Action({ id: 'save', name: '&Save', onPerform: () => count++ }), { name: 'File' }),
    );
    await click(tester.findById(bar, 'save'));
    await tester.findByName(bar, 'Save').perform(new KeyClick('Enter'));
    await click(tester.wrap(bar).locate(new Index(0)).locate(new Index(0)));
    expect(count).to.equal(3);
  });

  it('reach a tool that has overflowed', async () => {
    const names = ['Alpha', 'Beta', 'Gamma', 'Delta', 'Epsilon'];
    const bar = await mount(
      `<pyface-tool-bar style="width: 150px">${names.map((name) => `<pyface-action>${name}</pyface-action>`).join('')}</pyface-tool-bar>`,
    );
    const events = recordEvents(bar, 'perform');
    expect(await tester.findByName(bar, 'Delta').inspect(new IsVisible())).to.equal(false);
    for (const name of ['Delta', 'Alpha']) await click(tester.findByName(bar, name));
    expect(events.map(({ detail }) => detail.action.label)).to.eql(['Delta', 'Alpha']);
  });

  it('open a menu by its button, and leave a context menu to a right click', async () => {
    const root =
      await mount(`<div><p id="p">Text</p><pyface-menu for="p"><pyface-action>Cut</pyface-action></pyface-menu>
      <pyface-menu name="Add"><pyface-action>Diode</pyface-action></pyface-menu></div>`);
    const events = recordEvents(root, 'perform');
    expect(await refusal(tester.findByName(root, 'Cut'))).to.equal('hidden');
    await click(tester.findById(root, 'p'), { button: 'right' });
    await click(tester.findByName(root, 'Cut'));
    await click(tester.findByName(root, 'Diode'));
    expect(events.map(({ detail }) => detail.action.label)).to.eql(['Cut', 'Diode']);
  });
});

describeWithBoth('fields, forms and windows', (tester, isReal) => {
  for (const [kind, attributes, interactions, value, shown] of [
    ['text', 'value="a"', [new KeySequence('bc\n')], 'abc', 'abc'],
    ['spin', 'value="4"', [new KeySequence('2'), new KeyClick('Up')], 43, '43'],
    ['slider', 'value="4"', [new KeyClick('Right')], 5, '5'],
    ['toggle', '', [new MouseClick()], true, 'Field'],
    ['toggle', 'appearance="button"', [new MouseClick()], true, 'Field'],
    ['time', 'step="60"', [new KeySequence('0930A')], '09:30', '09:30'],
    ['color', '', [new KeyClick('Cmd+A'), new KeySequence('#ff0000')], '#ff0000', '#ff0000'],
  ]) {
    // WebKitGTK's time input does not go on from the hours to the minutes by itself.
    itUnlessWebKit(isReal && kind === 'time')(`edit a ${kind} field ${attributes}`, async () => {
      const field = await mount(`<pyface-${kind}-field label="Field" ${attributes}></pyface-${kind}-field>`);
      const wrapper = tester.findByName(document, 'Field');
      for (const interaction of interactions) await wrapper.perform(interaction);
      expect([wrapper.target, String(field.value).toLowerCase(), await text(wrapper)]).to.eql([
        field,
        String(value),
        shown,
      ]);
      if (kind === 'toggle') expect(await wrapper.inspect(new IsChecked())).to.equal(true);
      field.disabled = true;
      expect([await refusal(wrapper), await wrapper.inspect(new IsEnabled())]).to.eql(['disabled', false]);
    });
  }

  it('choose from a combo field', async () => {
    const field = await mount('<pyface-combo-field><option>A</option><option id="b">B</option></pyface-combo-field>');
    const combo = tester.wrap(field);
    await click(combo.findById('b'));
    expect(field.value).to.equal('B');
    field.values = [10, 20, 30];
    await click(combo.locate(new Index(2)));
    expect([await combo.inspect(new Selected()), await combo.inspect(new SelectedText())]).to.eql([[30], '30']);
  });

  it("find a form's fields by trait, by label and by index", async () => {
    const form = await mount('<pyface-form></pyface-form>');
    form.object = new (HasTraits.with({ partName: stringTrait(), pins: intTrait(2) }))();
    await tester.findByName(form, 'partName').perform(new KeySequence('U1'));
    await tester.findByName(form, 'Pins').perform(new KeyClick('Up'));
    expect([form.object.partName, await text(tester.wrap(form).locate(new Index(1)))]).to.eql(['U1', '3']);
  });

  it("drag a split's divider", async () => {
    const split = await mount('<pyface-split style="width: 400px; height: 80px"><p>a</p><p>b</p></pyface-split>');
    await tester.findByName(split, 'divider').perform(new MouseDrag({ by: [100, 0] }));
    expect(split.ratio).to.be.closeTo(0.75, 0.02);
    expect(await text(tester.wrap(split).locate(new Index(1)))).to.equal('b');
  });

  it('prefer what is in the open dialog, drag it, and close it with Escape', async () => {
    const root = await mount(`<div><button id="out">OK</button><button commandfor="d" command="--show">Open</button>
      <pyface-dialog id="d" heading="Note">Saved.<button slot="buttons" value="ok">OK</button></pyface-dialog></div>`);
    const dialog = tester.findByName(root, 'Note');
    expect(await dialog.inspect(new IsVisible())).to.equal(false);
    await click(tester.findByName(root, 'Open'));
    expect([await text(dialog), await refusal(tester.findById(root, 'out'))]).to.eql(['Saved.', 'inert']);
    const left = () => dialog.findByName('frame').target.getBoundingClientRect().x;
    const before = left();
    await dialog.perform(new MouseDrag({ by: [40, 0] }));
    expect(left() - before).to.be.closeTo(40, 0.1);
    await click(tester.findByName(root, 'OK'));
    expect(dialog.target.returnCode).to.equal('ok');
    await click(tester.findByName(root, 'Open'));
    await dialog.perform(new KeyClick('Escape'));
    expect(dialog.target.returnCode).to.equal('cancel');
  });

  it('read what only shows something', async () => {
    const root =
      await mount(`<div><pyface-label text="L"></pyface-label><pyface-heading>H</pyface-heading><pyface-image alt="I"></pyface-image>
      <pyface-status-bar message="S"></pyface-status-bar><pyface-window open heading="T">W</pyface-window>
      <pyface-command-stack>C</pyface-command-stack><pyface-font-field value="14 Lato"></pyface-font-field></div>`);
    const texts = await Promise.all([...root.children].map((each) => text(tester.wrap(each))));
    expect(texts.slice(0, -1)).to.eql(['L', 'H', 'I', 'S', 'W', 'C']);
    expect(texts.at(-1)).to.include('Lato').and.include('14');
  });
});
