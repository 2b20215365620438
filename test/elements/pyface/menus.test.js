import { expect } from 'chai';
import { Action, FieldAction, Group, MenuBarManager, MenuManager, ToolBarManager } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, moveMouse, press, type } from '../../support/browser.js';
import { afterTest, deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import { all, focusedName, named, nameOf, openMenus } from './parts.js';

async function menuBar(style = '') {
  const log = [];
  const action = (name, options) => new Action({ name, onPerform: () => log.push(name), ...options });
  const root = await mount(`<div style="${style}"><pyface-menu-bar></pyface-menu-bar><button>Work</button></div>`);
  const recent = new MenuManager(action('One'), action('Two'), { name: '&Recent' });
  const file = new MenuManager(
    new Group(action('&Open', { accelerator: 'Ctrl+O' }), recent),
    new Group(action('Print', { enabled: false })),
    action('Export CSV'),
    action('Export PDF'),
    action('Éteindre'),
    { name: '&File' },
  );
  const view = new MenuManager(action('Grid', { style: 'toggle' }), { name: '&View' });
  root.firstElementChild.manager = new MenuBarManager(file, view);
  await settle();
  root.lastElementChild.focus();
  return { root, bar: root.firstElementChild, log, file, recent };
}

async function visit(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(focusedName());
  }
  return names;
}

function expectWhole(menu) {
  const { left, top, right, bottom } = menu.getBoundingClientRect();
  for (const corner of [
    [left + 9, top + 9],
    [right - 9, bottom - 9],
  ]) {
    expect(menu.contains(menu.getRootNode().elementFromPoint(...corner)), `at ${corner}`).to.equal(true);
  }
}

describe('a menu bar', () => {
  it('performs a clicked item, closes, and gives focus back to where the person was', async () => {
    const { log } = await menuBar();
    await click(named('File'));
    await click(named('Print'));
    await click(named('Recent'));
    expect(openMenus()).to.eql(['File', 'Recent']);
    await expectAccessible(document.body);
    await click(named('Two'));
    expect([log, openMenus(), focusedName()]).to.eql([['Two'], [], 'Work']);
  });

  it('follows the pointer into submenus and along the bar, and closes on a press outside', async () => {
    await menuBar();
    await click(named('File'));
    await moveMouse(named('Recent'));
    await until(() => openMenus().length === 2);
    await moveMouse(named('Export PDF'));
    await until(() => openMenus().length === 1);
    await click(named('View'));
    expect(openMenus()).to.eql(['View']);
    await click(named('View'));
    expect(openMenus()).to.eql([]);
    await click(named('View'));
    await click([500, 400]);
    expect(openMenus()).to.eql([]);
  });

  it('is used by keyboard alone, and one Escape closes one layer', async () => {
    await menuBar();
    expect(
      await visit('F10', 'ArrowLeft', 'Home', 'ArrowDown', 'ArrowUp', 'Home', 'ArrowDown', 'ArrowRight', 'End'),
    ).to.eql(['File', 'View', 'File', 'Open', 'Éteindre', 'Open', 'Recent', 'One', 'Two']);
    expect(await visit('ArrowLeft', 'Enter', 'ArrowRight', 'ArrowLeft', 'r')).to.eql([
      'Recent',
      'One',
      'Grid',
      'Open',
      'One',
    ]);
    expect(await visit('Escape', 'Escape', 'Escape')).to.eql(['Recent', 'File', 'Work']);
  });

  it('is one stop for Tab, which also closes its menus', async () => {
    await menuBar();
    expect(await visit('Shift+Tab', 'Enter', 'Tab')).to.eql(['File', 'Open', 'Work']);
    expect(openMenus()).to.eql([]);
  });

  it('mirrors its arrow keys and submenus from right to left', async () => {
    await menuBar('direction: rtl');
    expect(await visit('F10', 'ArrowLeft', 'ArrowRight', 'Enter', 'ArrowDown', 'ArrowLeft')).to.eql([
      'File',
      'View',
      'File',
      'Open',
      'Recent',
      'One',
    ]);
    const [menu, submenu] = all('[role=menu]').map((each) => each.getBoundingClientRect());
    expect(submenu.left).to.be.below(menu.left);
  });

  it('goes by mnemonics, and otherwise by the first letters of names', async () => {
    const { bar, log } = await menuBar();
    await press('Alt+f');
    // Given directly, since on a busy machine real keys could be further apart than the pause allows.
    const typeAhead = (text) => {
      for (const key of text) deepActiveElement().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      return focusedName();
    };
    expect([typeAhead('e'), typeAhead('e'), typeAhead('e')]).to.eql(['Export CSV', 'Export PDF', 'Éteindre']);
    await press('Escape', 'Enter');
    expect(typeAhead('export p')).to.equal('Export PDF');
    await press('Escape', 'Enter', 'o');
    expect([log, all('u', bar).map(nameOf)]).to.eql([['&Open'], ['F', 'V']]);
  });

  it('draws separators only between visible groups, and follows changes while open', async () => {
    const { file, recent } = await menuBar();
    await press('Alt+f', 'r');
    expect(all('hr')).to.have.length(2);
    file.findItem('Print').visible = false;
    recent.append(new Action({ name: 'Three' }));
    await settle();
    expect([all('hr').length, all('[role=menuitem]').map(nameOf).at(-1)]).to.eql([1, 'Three']);
    file.items[0].enabled = false;
    await settle();
    expect([openMenus(), named('Open').ariaDisabled, focusedName()]).to.eql([['File'], 'true', 'Recent']);
  });

  for (const style of [
    'overflow: hidden; height: 30px',
    'transform: scale(0.8); overflow: clip',
    'contain: paint',
    'position: fixed; right: 0; bottom: 0',
  ]) {
    it(`shows its menus whole inside ${style}`, async () => {
      await menuBar(style);
      await press('Alt+f');
      expectWhole(all('[role=menu]')[0]);
      await press('r');
      expectWhole(all('[role=menu]')[1]);
    });
  }

  it('scrolls a menu that is taller than the window', async () => {
    const { file } = await menuBar();
    file.append(...Array.from({ length: 100 }, (_, index) => new Action({ name: `Item ${index}` })));
    await press('Alt+f', 'End');
    expectWhole(all('[role=menu]')[0]);
    expect(named('Item 99').getBoundingClientRect().bottom).to.be.below(innerHeight);
  });

  it('closes before the dialog that it is in', async () => {
    const dialog = await mount(
      `<pyface-dialog open><pyface-menu name="Add"><pyface-action>R</pyface-action></pyface-menu></pyface-dialog>`,
    );
    await click(named('Add'));
    await press('Escape');
    expect([openMenus(), dialog.open, focusedName()]).to.eql([[], true, 'Add']);
  });
});

describe('a context menu', () => {
  const MARKUP = `<div><button id="sheet">Sheet</button><p>Elsewhere</p>
    <pyface-menu for="sheet" name="Edit"><pyface-action>Cut</pyface-action></pyface-menu></div>`;

  it('opens at the pointer for its own element only, and returns focus there', async () => {
    const root = await mount(MARKUP);
    const events = recordEvents(root, 'perform');
    const preventNative = (event) => event.preventDefault();
    addEventListener('contextmenu', preventNative);
    afterTest(() => removeEventListener('contextmenu', preventNative));
    await click(root.querySelector('p'), { button: 'right' });
    expect(openMenus()).to.eql([]);
    await click(named('Sheet'), { button: 'right' });
    const [menu, sheet] = [all('[role=menu]')[0], named('Sheet')].map((each) => each.getBoundingClientRect());
    expect(menu.left).to.be.closeTo(sheet.left + sheet.width / 2, 1);
    await press('ArrowDown', 'Enter');
    expect([events.length, focusedName()]).to.eql([1, 'Sheet']);
  });

  it("stays whole in the window's corner", async () => {
    (await mount(MARKUP)).lastElementChild.showAt(innerWidth - 2, innerHeight - 2);
    expectWhole(all('[role=menu]')[0]);
  });
});

describe('one action in several places', () => {
  it('stays in step in a menu, a tool bar and a context menu', async () => {
    const root = await mount(
      '<div><pyface-menu-bar></pyface-menu-bar><pyface-tool-bar></pyface-tool-bar><pyface-menu></pyface-menu></div>',
    );
    const [bar, tools, context] = root.children;
    const grid = new Action({ name: '&Grid', style: 'toggle' });
    bar.manager = new MenuBarManager(new MenuManager(grid, { name: 'View' }));
    tools.manager = new ToolBarManager(grid);
    context.manager = new MenuManager(grid);
    await settle();
    await click(named('Grid', tools));
    await click(named('View'));
    expect(named('Grid', bar).ariaChecked).to.equal('true');
    await click(named('Grid', bar));
    Object.assign(grid, { name: 'Mesh', enabled: false });
    context.showAt(200, 200);
    await settle();
    const [tool, row] = [named('Mesh', tools), named('Mesh', context)];
    expect([tool.ariaPressed, tool.ariaDisabled, row.ariaChecked, row.ariaDisabled]).to.eql([
      'false',
      'true',
      'false',
      'true',
    ]);
  });

  it("opens a widget from a menu in a panel, in step with the tool bar's", async () => {
    const [menu, tools] = (await mount('<div><pyface-menu></pyface-menu><pyface-tool-bar></pyface-tool-bar></div>'))
      .children;
    const values = [];
    const zoom = new FieldAction({
      name: 'Zoom',
      fieldType: 'spin',
      value: 1,
      onPerform: (value) => values.push(value),
    });
    menu.manager = new MenuManager(zoom, { name: 'View' });
    tools.manager = new ToolBarManager(zoom);
    await settle();
    await click(named('View'));
    await press('ArrowDown', 'ArrowRight', 'Control+a');
    await expectAccessible(menu);
    await type('25');
    await press('Enter', 'Escape');
    expect([values, named('Zoom', tools).value, openMenus()]).to.eql([[25], '25', ['View']]);
  });
});

describe('menus as tags', () => {
  const MARKUP = `<div><pyface-menu-bar><pyface-menu name="&View">
      <pyface-action id="fit" accelerator="Ctrl+0"> &Fit </pyface-action><hr>
      <pyface-menu name="Units"><pyface-action type="radio" checked>mm</pyface-action><pyface-action type="radio">in</pyface-action></pyface-menu>
    </pyface-menu></pyface-menu-bar><pyface-tool-bar><pyface-action for="fit"></pyface-action></pyface-tool-bar></div>`;

  it('fire perform once from the tag, and reflect what is checked', async () => {
    const root = await mount(MARKUP);
    const events = recordEvents(root, 'perform');
    await click(named('Fit'));
    await press('Control+0', 'Alt+v', 'End', 'Enter', 'End', 'Enter');
    await settle();
    expect(events.map(({ target }) => target.textContent.trim())).to.eql(['&Fit', '&Fit', 'in']);
    expect([...root.querySelectorAll('[checked]')].map(nameOf)).to.eql(['in']);
  });

  it('follow their attributes, text and children', async () => {
    const root = await mount(MARKUP);
    const fit = root.querySelector('#fit');
    fit.firstChild.data = 'Fill';
    fit.setAttribute('disabled', '');
    root.querySelector('[name=Units]').hidden = true;
    fit.parentElement.insertAdjacentHTML('beforeend', '<pyface-action name="New"></pyface-action>');
    await settle();
    await press('Alt+v');
    const rows = all('[role=menu] > [role]').map((row) => `${nameOf(row)} ${row.ariaDisabled}`);
    expect([rows, named('Fill', root.lastElementChild).ariaDisabled]).to.eql([['Fill true', 'New null'], 'true']);
  });

  it('report a bad accelerator, and keep working', async () => {
    const fit = (await mount(MARKUP)).querySelector('#fit');
    const events = recordEvents(fit, 'error', 'perform');
    fit.accelerator = 'Crtl+1';
    await settle();
    await press('Control+0');
    expect(events.map(({ type }) => type)).to.eql(['error', 'perform']);
    expect(events[0].message).to.contain('"Crtl"');
  });
});
