import { expect } from 'chai';
import {
  Action,
  CommandStack,
  FieldAction,
  FormAction,
  Group,
  HasTraits,
  intTrait,
  MenuManager,
  ToolBarManager,
} from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, press } from '../../support/browser.js';
import { mount, recordUncaught, settle, until } from '../../support/dom.js';
import { all, focusedName, named, nameOf, openMenus } from './parts.js';

async function toolBar(...items) {
  const root = await mount('<div><pyface-tool-bar></pyface-tool-bar><button>After</button></div>');
  const bar = Object.assign(root.firstElementChild, { manager: new ToolBarManager(...items) });
  await settle();
  return bar;
}

const actions = (...names) => names.map((name) => new Action({ name }));
const tools = (bar) => all('[part~=tool]', bar).map(nameOf);

describe('a tool bar', () => {
  it('is one stop for Tab, with arrow keys inside', async () => {
    const bar = await toolBar(...actions('A', 'B'), new MenuManager(...actions('D'), { name: 'C' }), { name: 'Main' });
    await expectAccessible(bar);
    bar.focus();
    const names = [];
    for (const key of ['ArrowRight', 'Tab', 'Shift+Tab', 'End', 'ArrowDown', 'Escape', 'ArrowRight']) {
      await press(key);
      names.push(focusedName());
    }
    expect(names).to.eql(['B', 'After', 'B', 'C', 'D', 'C', 'A']);
  });

  it('shows an image in place of the name, which goes in the tooltip with the keys', async () => {
    const bar = await toolBar(new Action({ name: '&Save', image: 'M4 4h16', accelerator: 'ctrl+shift+s' }));
    const tool = named('Save');
    expect([tool.textContent.trim(), tool.title, tool.ariaKeyShortcuts]).to.eql([
      '',
      'Save (Ctrl+Shift+S)',
      'Control+Shift+S',
    ]);
    expect(tool.querySelector('path').getBBox().width).to.equal(16);
    bar.manager.showToolNames = true;
    await settle();
    expect(tool.textContent.trim()).to.equal('Save');
  });

  it('keeps focus on a tool while others come and go', async () => {
    const bar = await toolBar(...actions('A', 'B'));
    named('B').focus();
    bar.manager.items[0].visible = false;
    await settle();
    expect(focusedName()).to.equal('B');
  });

  for (const [orientation, length] of [
    ['horizontal', 'width'],
    ['vertical', 'height'],
  ]) {
    it(`moves what does not fit into a menu and back, when ${orientation}`, async () => {
      const names = ['One', 'Two', 'Three', 'Four', 'Five', 'Six'];
      const last = new Action({ name: 'Last', style: 'toggle' });
      const bar = await toolBar(new Group(...actions(...names)), last, { orientation });
      bar.style[length] = '150px';
      await until(() => tools(bar).includes('More'));
      const [box, more] = [bar, named('More')].map((each) => each.getBoundingClientRect());
      expect(more.right <= box.right && more.bottom <= box.bottom).to.equal(true);
      await click(named('More'));
      expect([...tools(bar).slice(0, -1), ...all('[role^=menuitem]').map(nameOf)]).to.eql([...names, 'Last']);
      await click(named('Last'));
      expect([last.checked, openMenus()]).to.eql([true, []]);
      bar.style[length] = '';
      await until(() => tools(bar).join() === [...names, 'Last'].join());
    });
  }

  it('shows the field of a FieldAction, which performs with a valid value', async () => {
    const values = [];
    const options = { name: 'Zoom', fieldType: 'spin', fieldDefaults: { maximum: 3 }, value: 2 };
    const zoom = new FieldAction({ ...options, onPerform: (value) => values.push(value) });
    await toolBar(zoom);
    named('Zoom').focus();
    await press('ArrowUp', 'Control+a', '9', 'Enter');
    expect([values, zoom.value]).to.eql([[3], 3]);
    Object.assign(zoom, { value: 1, enabled: false });
    await settle();
    expect([named('Zoom').value, named('Zoom').disabled]).to.eql(['1', true]);
  });

  it("shows the form of a FormAction, which edits through the bar's stack", async () => {
    const object = new (HasTraits.with({ rows: intTrait(2), columns: intTrait(3) }))();
    const bar = await toolBar(new FormAction({ object, items: ['rows'] }));
    bar.commandStack = new CommandStack();
    named('Rows').focus();
    await press('ArrowUp');
    expect([object.rows, bar.commandStack.undoName, all('input', bar).length]).to.eql([3, 'Set Rows', 1]);
  });

  it('reports a widget that cannot be made, and shows the rest', async () => {
    const errors = recordUncaught();
    const bar = await toolBar(new Action({ style: 'widget', controlFactory: () => JSON.parse('') }), ...actions('A'));
    expect([errors.length, tools(bar)]).to.eql([1, ['A']]);
  });

  it("shows a control factory's element, and any other child tag in its place", async () => {
    const controlFactory = () => Object.assign(document.createElement('button'), { textContent: 'Made' });
    await toolBar(new Action({ style: 'widget', controlFactory }));
    await mount(
      '<pyface-tool-bar><pyface-action>A</pyface-action><button>Own</button><pyface-action>B</pyface-action></pyface-tool-bar>',
    );
    const [made, a, own, b] = ['Made', 'A', 'Own', 'B'].map((name) => named(name).getBoundingClientRect());
    expect([made.width > 0, a.right <= own.left, own.right <= b.left]).to.eql([true, true, true]);
  });
});
