import { expect } from 'chai';
import { DockLayoutError } from 'enable-elements';
import { expectAccessible } from '../../support/axe.js';
import { click, doubleClick, drag, mouseDown, mouseUp, moveMouse, press, type } from '../../support/browser.js';
import { boxOf, deepActiveElement, loadFixture, mount, recordEvents, settle, until } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import { cellAt, scrollerOf } from '../data-view/driver.js';
import { all, focusedName, named, part } from '../pyface/parts.js';
import { choose, mountDock, PANES, shown, tabOf } from './driver.js';

const START = { '[Parts] Files': [0, 0, 200, 400], '[Notes]': [550, 0, 150, 400], '[Log]': [0, 401, 700, 99] };
const dragTab = (name, to) => drag(tabOf(name), [350, 30], to).then(() => settle());

describe('<pyface-dock>', () => {
  it('lays its panes out from their tags alone, around a centre that its other children fill', async () => {
    const dock = await mountDock();
    expect(shown(dock)).to.eql(START);
    expect(boxOf(dock.querySelector('#middle')).toJSON()).to.include({ x: 201, y: 0, width: 348, height: 400 });
    await expectAccessible(dock);
  });

  const DROPS = {
    'to an edge': ['Files', [350, 4], { '[Files]': [0, 0, 700, 160], '[Parts]': [0, 161, 200, 239] }],
    'to an edge that has panes': [
      'Files',
      [696, 200],
      { '[Notes]': [550, 0, 150, 200], '[Files]': [550, 201, 150, 199] },
    ],
    'to a side of the centre': ['Files', [375, 70], { '[Files]': [0, 0, 700, 160] }],
    'beside another': ['Notes', [650, 450], { '[Log]': [0, 401, 350, 99], '[Notes]': [351, 401, 349, 99] }],
    'under its own tabs': ['Files', [100, 350], { '[Parts]': [0, 0, 200, 200], '[Files]': [0, 201, 200, 199] }],
    'into the middle of another': ['Log', [620, 200], { 'Notes [Log]': [550, 0, 150, 500] }],
    'before a tab': ['Notes', [20, 20], { '[Notes] Parts Files': [0, 0, 200, 400] }],
    'along its own tabs': ['Parts', [165, 20], { 'Files [Parts]': [0, 0, 200, 400] }],
    'over the centre, to float': ['Notes', [375, 160], { '[Notes]': [335, 144, 220, 320] }],
  };
  for (const [where, [name, point, expected]] of Object.entries(DROPS)) {
    it(`drags a pane ${where}, just as its preview showed`, async () => {
      const dock = await mountDock();
      const events = recordEvents(dock, 'layout-change');
      await moveMouse(tabOf(name));
      await mouseDown();
      await moveMouse(point);
      await settle();
      await Promise.all(
        part(dock, 'preview')
          .getAnimations()
          .map(({ finished }) => finished),
      );
      const { x, y, width, height } = boxOf(part(dock, 'preview'));
      expect([shown(dock), events]).to.eql([START, []]);
      await mouseUp();
      await settle();
      expect(shown(dock)).to.deep.include(expected);
      expect(Object.entries(shown(dock)).find(([tabs]) => tabs.includes(`[${name}]`))[1]).to.eql([x, y, width, height]);
      expect([events.map(({ detail }) => detail.layout), part(dock, 'preview')]).to.eql([[dock.layout], null]);
    });
  }

  it('takes a drag back on Escape, and drops one whose pane has gone', async () => {
    const dock = await mountDock();
    const events = recordEvents(dock, 'layout-change');
    const start = async (from) => (await moveMouse(from), await mouseDown(), moveMouse([350, 4]));
    for (const from of [tabOf('Notes'), [200, 200]]) {
      await start(from);
      await press('Escape');
      await mouseUp();
    }
    await settle();
    expect([shown(dock), events]).to.eql([START, []]);
    await start(tabOf('Notes'));
    const notes = dock.querySelector('#notes');
    notes.remove();
    await settle();
    await mouseUp();
    dock.append(notes);
    await settle();
    expect(shown(dock)).to.eql(START);
  });

  it('keeps a frame, the focus, scrolling and a draft through every kind of move', async () => {
    const dock = await mountDock(`${PANES}<pyface-dock-pane id="work" heading="Work" area="top" size="260">
      <iframe srcdoc="<p>Hello" height="30"></iframe><div style="overflow: auto; flex: 0 0 30px"><p style="height: 900px">Long</div>
      <data-view editable style="height: 140px"></data-view></pyface-dock-pane>`);
    const [frame, scroller, view] = dock.querySelector('#work').children;
    await until(() => frame.contentDocument.querySelector('p'));
    const loads = recordEvents(frame, 'load');
    view.data = Array.from({ length: 500 }, (_, n) => ({ n }));
    scroller.scrollTop = 300;
    await view.scrollToItem([200]);
    await settle();
    await click(cellAt(view, 200, 0));
    await type('77');
    const [editor, top] = [deepActiveElement(), scrollerOf(view).scrollTop];
    for (const point of [
      [696, 330],
      [375, 200],
      [100, 200],
    ]) {
      await dragTab('Work', point);
      // Any press outside a table enters its draft.
      expect([deepActiveElement() === editor, view.data[200].n], `at ${point}`).to.eql([true, 77]);
    }
    expect(Object.keys(shown(dock))).to.include('Parts Files [Work]');
    await click(tabOf('Parts'));
    await type('Bo');
    await dragTab('Parts', [350, 496]);
    await type('lt');
    await click(tabOf('Work'));
    await settle();
    expect([loads, scroller.scrollTop, named('Part').value]).to.eql([[], 300, 'Bolt']);
    expect(scrollerOf(view).scrollTop).to.be.closeTo(top, 40);
  });

  it('resizes by a divider, with the pointer or the keys, and no further than there is room', async () => {
    const dock = await mountDock();
    const events = recordEvents(dock, 'layout-change');
    await drag([200, 200], [230, 200], [260, 200]);
    expect([dock.layout.sizes.left, events.length]).to.eql([260, 1]);
    all('[role=separator]', dock)
      .find(({ ariaLabel }) => ariaLabel === 'Resize Notes')
      .focus();
    const widths = [];
    for (const key of ['ArrowLeft', 'ArrowUp', 'End', 'Home']) widths.push((await press(key), dock.layout.sizes.right));
    expect(widths).to.eql([166, 166, 80, 358]);
  });

  it('closes a pane unless that is vetoed, and brings it back where it was', async () => {
    const dock = await mountDock(`${PANES}<button commandfor="notes" command="--show">Notes again</button>`);
    await dragTab('Notes', [100, 350]);
    const [before, notes] = [shown(dock), dock.querySelector('#notes')];
    const events = recordEvents(notes, 'closing', 'closed');
    const cross = () => tabOf('Notes').querySelector('[part=close-button]');
    notes.addEventListener('closing', (event) => event.preventDefault(), { once: true });
    await click(cross());
    expect(shown(dock)).to.eql(before);
    await click(cross());
    await settle();
    expect([notes.hidden, dock.layout.closed, shown(dock)['[Parts] Files']]).to.eql([
      true,
      ['notes'],
      [0, 0, 200, 400],
    ]);
    expect(events.map((event) => event.type)).to.eql(['closing', 'closing', 'closed']);
    for (const show of [
      () => click(named('Notes again')),
      () => choose('Log', 'Show', 'Notes'),
      () => (notes.hidden = false),
    ]) {
      notes.hidden = true;
      await settle();
      await show();
      await settle();
      expect(shown(dock)).to.eql(before);
    }
  });

  it('floats a pane, which is moved, resized and kept inside, and docks it where it was', async () => {
    const dock = await mountDock();
    await choose('Notes', 'Float');
    const [x, y, width, height] = shown(dock)['[Notes]'];
    await drag([x + 140, y + 15], [x + 100, y + 5]);
    await drag([x - 42 + width, y - 12 + height], [x - 12 + width, y - 52 + height]);
    expect(shown(dock)['[Notes]']).to.eql([x - 40, y - 10, width + 30, height - 40]);
    tabOf('Notes').focus();
    await press('ArrowRight', 'Shift+ArrowDown');
    expect(shown(dock)['[Notes]']).to.eql([x - 24, y - 10, width + 30, height - 24]);
    await drag([x + 140, y + 5], [790, 590]);
    expect(shown(dock)['[Notes]'].slice(0, 2)).to.eql([670 - width, 524 - height]);
    await choose('Notes', 'Dock');
    expect(shown(dock)).to.eql(START);
  });

  it('maximises on a double click, and gives way when another pane is asked for', async () => {
    const dock = await mountDock();
    await doubleClick(tabOf('Parts'));
    await click(tabOf('Files'));
    expect([shown(dock), dock.querySelector('#middle').checkVisibility()]).to.eql([
      { 'Parts [Files]': [0, 0, 700, 500] },
      false,
    ]);
    await click(named('Restore'));
    await choose('Log', 'Maximise');
    expect(Object.keys(shown(dock))).to.eql(['[Log]']);
    dock.querySelector('#parts').show();
    expect([shown(dock), focusedName()]).to.eql([START, 'Part']);
  });

  it('does not offer what a pane forbids', async () => {
    const dock = await mountDock(
      PANES.replace('id="notes"', 'id="notes" closable="false" movable="false"').replace(
        'id="log"',
        'id="log" floatable="false"',
      ),
    );
    await dragTab('Notes', [350, 4]);
    await dragTab('Log', [375, 200]);
    tabOf('Notes').focus();
    await press('Delete');
    await choose('Notes');
    expect([shown(dock), all('[role=menuitem]').map((item) => item.textContent.trim())]).to.eql([START, ['Maximise']]);
    await press('Escape');
  });

  it("has a phone's width show the sides as one row of tabs, and leaves the layout alone", async () => {
    const dock = await mountDock(PANES, '', 360);
    const { layout } = dock;
    await click(tabOf('Log'));
    expect([shown(dock), dock.layout]).to.eql([{ 'Notes [Log] Parts Files': [0, 275, 360, 225] }, layout]);
    dock.style.width = '700px';
    await settle();
    expect(shown(dock)).to.eql(START);
  });

  it('keeps panes of the centre there, in groups of their own, over what it has otherwise', async () => {
    const documents = ['A', 'B'].map((id) => `<pyface-dock-pane id="${id}" area="center"></pyface-dock-pane>`);
    const dock = await mountDock(PANES + documents.join(''));
    await dragTab('A', [100, 200]);
    await dragTab('B', [530, 200]);
    expect(shown(dock)).to.eql({ ...START, '[A]': [201, 0, 174, 400], '[B]': [376, 0, 173, 400] });
    for (const id of ['A', 'B']) dock.querySelector(`#${id}`).remove();
    await settle();
    expect([dock.layout.areas.center, dock.querySelector('#middle').checkVisibility()]).to.eql([undefined, true]);
  });
});

describe('a dock, by keyboard', () => {
  it('goes round its panes with F6, back to where the focus was in each', async () => {
    const dock = await mountDock(PANES.replace('<button>Clear', '<input aria-label="Filter"><button>Clear'));
    const events = recordEvents(dock, 'active-pane-change');
    named('Clear').focus();
    const visited = [];
    for (const key of ['F6', 'F6', 'F6', 'F6', 'Shift+F6']) visited.push((await press(key), focusedName()));
    expect(visited).to.eql(['Part', 'Middle', 'Notes', 'Clear', 'Notes']);
    expect(events.map(({ detail }) => detail.pane?.id)).to.eql(['log', 'parts', undefined, 'notes', 'log', 'notes']);
  });

  it('goes along tabs, reorders them, enters a pane, and closes one without losing the focus', async () => {
    const dock = await mountDock();
    const first = () => Object.keys(shown(dock)).find((tabs) => tabs.includes('Parts'));
    tabOf('Parts').focus();
    const seen = [];
    for (const key of ['ArrowRight', 'Shift+ArrowLeft', 'End', 'Home', 'Enter', 'Shift+Tab', 'Shift+Tab', 'Delete']) {
      await press(key);
      seen.push(`${first()}: ${focusedName()}`);
    }
    expect(seen).to.eql([
      ...['Parts [Files]: Files', '[Files] Parts: Files', 'Files [Parts]: Parts', '[Files] Parts: Files'],
      ...['[Files] Parts: Open', '[Files] Parts: Arrange Files', '[Files] Parts: Files', '[Parts]: Parts'],
    ]);
  });

  it('moves a pane through its menu, and says so', async () => {
    const dock = await mountDock();
    tabOf('Notes').focus();
    await press('Tab', 'Enter', 'p', 'l', 'ArrowRight', 'r');
    expect(shown(dock)).to.deep.include({ '[Log]': [0, 401, 350, 99], '[Notes]': [351, 401, 349, 99] });
    expect([focusedName(), all('[role=status]', dock)[0].textContent]).to.eql(['Notes', 'Notes was moved']);
    await press('Tab', 'Enter', 'm', 't');
    expect(shown(dock)['[Notes]']).to.eql([0, 0, 700, 160]);
  });
});

describe("a dock's layout", () => {
  const SAMPLE = { '[Files]': [0, 0, 200, 374], '[Notes]': [0, 375, 200, 125], '[Log]': [201, 401, 499, 99] };

  it('opens version 1, passes over a missing pane, and has its place for it when it comes', async () => {
    const [dock, sample] = [await mountDock(), await loadFixture('layouts/dock-1.json')];
    const events = recordEvents(dock, 'layout-change');
    dock.layout = JSON.stringify(sample);
    await settle();
    dock.layout = sample;
    await settle();
    expect([shown(dock), dock.querySelector('#parts').hidden, events.length]).to.eql([SAMPLE, true, 1]);
    expect(dock.layout).to.eql({ ...sample, sizes: { ...sample.sizes } });
    await mount('<pyface-dock-pane id="retired" heading="Back"></pyface-dock-pane>').then((pane) => dock.append(pane));
    await settle();
    expect(shown(dock)['[Back]']).to.eql([300, 40, 220, 160]);
    dock.querySelector('#retired').remove();
    dock.layout = null;
    await settle();
    expect(shown(dock)).to.eql(START);
  });

  it('can be given before the panes are there, and puts a pane that it leaves out where its tag says', async () => {
    const dock = await mountDock('');
    dock.layout = { version: 1, areas: { top: { panes: ['log'] } } };
    dock.insertAdjacentHTML('beforeend', PANES);
    await settle();
    expect(shown(dock)).to.eql({
      '[Parts] Files': [0, 161, 200, 339],
      '[Notes]': [550, 161, 150, 339],
      '[Log]': [0, 0, 700, 160],
    });
  });

  const deep = Array.from({ length: 40 }).reduce((node) => ({ split: 'vertical', items: [node] }), { panes: [] });
  const BROKEN = [
    ['{"version": 1, "are', 'not JSON'],
    [[], 'an object'],
    [{ areas: {} }, 'version'],
    [{ version: 2, areas: {} }, 'version 2'],
    [{ version: 1, areas: { middle: { panes: [] } } }, '"middle"'],
    [{ version: 1, areas: { left: { panes: ['a'] }, top: { panes: ['a'] } } }, 'two places'],
    [{ version: 1, areas: { left: { split: 'vertical', items: [{ panes: [7] }] } } }, 'areas.left.items[0].panes'],
    [{ version: 1, areas: { left: deep } }, 'nested'],
    [{ version: 1, areas: {}, sizes: { left: -5 } }, 'sizes.left'],
    [{ version: 1, areas: {}, floating: [{ pane: 'log', x: 0, y: NaN }] }, 'floating[0].y'],
  ];
  it('changes nothing when it is broken, and says why', async () => {
    const dock = await mountDock();
    const [events, before] = [recordEvents(dock, 'error', 'layout-change'), dock.layout];
    for (const [layout] of BROKEN) dock.layout = layout;
    await settle();
    expect([dock.layout, shown(dock), events.length]).to.eql([before, START, BROKEN.length]);
    for (const [index, { error }] of events.entries())
      expect(error).to.be.instanceOf(DockLayoutError).and.have.property('message').that.contains(BROKEN[index][1]);
  });

  it('tiles the dock with each open pane once, and reads back the same, after any moves', async () => {
    const dock = await mountDock();
    const [panes, menu] = [
      [...dock.querySelectorAll('pyface-dock-pane')],
      dock.shadowRoot.querySelector('pyface-menu'),
    ];
    const usable = (list) =>
      list.items.filter(({ visible }) => visible).flatMap((item) => (item.items ? usable(item) : item));
    await forAll(
      fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 12 }),
      async (steps) => {
        dock.layout = null;
        await dock.updateComplete;
        for (const [tab, item] of steps) {
          const tabs = all('[role=tab]', dock);
          if (tabs.length === 0) break;
          tabs[tab % tabs.length].dispatchEvent(new MouseEvent('contextmenu'));
          menu.close();
          const actions = usable(menu.manager);
          actions[item % actions.length].activate();
          await dock.updateComplete;
        }
        const [before, { layout }] = [shown(dock), dock];
        if (!layout.maximized) {
          expect(Object.keys(before).join(' ').match(/\w+/g) ?? []).to.have.members(
            panes.filter(({ hidden }) => !hidden).map(({ heading }) => heading),
          );
          const tiles = all('[part=center], [part=pane]:not([data-area=floating]), [part=divider]', dock)
            .filter((each) => each.getRootNode() === dock.shadowRoot)
            .map(boxOf);
          expect(tiles.reduce((sum, { width, height }) => sum + width * height, 0)).to.equal(700 * 500);
        }
        dock.layout = null;
        dock.layout = JSON.stringify(layout);
        await dock.updateComplete;
        expect(shown(dock)).to.eql(before);
      },
      { numRuns: 40 },
    );
  });
});
