import { expect } from 'chai';
import 'enable-elements';
import { click, doubleClick, drag, press, type, wheel } from '../../support/browser.js';
import { deepActiveElement, mount, recordEvents, settle, until } from '../../support/dom.js';
import { all, named } from '../pyface/parts.js';
import { choose, mountDock, PANES, shown, tabOf } from './driver.js';

async function reloaded(dock) {
  const layout = JSON.stringify(dock.layout);
  dock.remove();
  return Object.assign(await mountDock(), { layout }).updateComplete.then(() => document.querySelector('pyface-dock'));
}

describe('a dock, used awkwardly', () => {
  it('keeps a float in place while it is behind a tab of another dock, whose own layout it leaves alone', async () => {
    const outer =
      await mountDock(`<pyface-dock-pane id="a" heading="A" area="center"><pyface-dock>${PANES}</pyface-dock></pyface-dock-pane>
      <pyface-dock-pane id="b" heading="B" area="center"></pyface-dock-pane>`);
    const inner = outer.querySelector('pyface-dock');
    await settle();
    const { layout } = outer;
    await choose('Notes', 'Float');
    const before = shown(inner);
    expect(outer.layout).to.eql(layout);
    for (const name of ['B', 'A']) await click(tabOf(name)).then(() => settle());
    expect(shown(inner)).to.eql(before);
  });

  it("stores a float's size, its tab's group and a closed pane's width", async () => {
    let dock = await mountDock();
    await drag([549, 200], [500, 200]);
    dock.querySelector('#notes').close();
    await choose('Parts', 'Float');
    tabOf('Parts').focus();
    await press('Shift+ArrowRight');
    const before = shown(dock);
    dock = await reloaded(dock);
    expect(shown(dock)).to.eql(before);
    dock.querySelector('#notes').show();
    await choose('Parts', 'Dock');
    expect(shown(dock)).to.deep.include({ '[Notes]': [501, 0, 199, 400], '[Parts] Files': [0, 0, 200, 400] });
  });

  it('maximises a float, and closes a maximised pane again and again', async () => {
    const dock = await mountDock();
    await choose('Notes', 'Float');
    const before = shown(dock);
    for (let times = 0; times < 2; times++) {
      await doubleClick(tabOf('Notes'));
      expect(shown(dock)).to.eql({ '[Notes]': [0, 0, 700, 500] });
      await choose('Notes', 'Close');
      expect(Object.keys(shown(dock))).to.eql(['[Parts] Files', '[Log]']);
      dock.querySelector('#notes').show();
      expect(shown(dock)).to.eql(before);
    }
  });

  it('leaves the tab in front alone when another pane goes, and its sizes when the window shrinks for a while', async () => {
    const dock = await mountDock();
    await click(tabOf('Files'));
    const [before, events] = [shown(dock), recordEvents(dock, 'layout-change')];
    const notes = dock.querySelector('#notes');
    notes.remove();
    Object.assign(dock.style, { width: '510px', height: '90px' });
    await settle();
    dock.append(notes);
    Object.assign(dock.style, { width: '700px', height: '500px' });
    await settle();
    expect([shown(dock), events]).to.eql([before, []]);
  });

  it('takes a drop over a frame, and copes with panes that have no id, or the same', async () => {
    const pane = (id, heading) =>
      `<pyface-dock-pane ${id} heading="${heading}"><iframe title="${heading}"></iframe></pyface-dock-pane>`;
    const dock = await mountDock(pane('', 'One') + pane('id="x"', 'Two') + pane('id="x"', 'Three'));
    await drag(tabOf('Two'), [120, 200], [120, 480]);
    await settle();
    expect(Object.keys(shown(dock))).to.have.members(['[One] Three', '[Two]']);
  });

  it('closes a tab with the middle button, and pastes nothing into a field as Linux would', async () => {
    const dock = await mountDock();
    await click(named('Part'));
    await press('a', 'Control+a', 'End');
    await click(tabOf('Notes'), { button: 'middle' });
    await until(() => dock.querySelector('#notes').hidden);
    await type('b');
    expect(named('Part').value).to.equal('ab');
  });

  it('scrolls a long row of tabs to the one that is shown, and by the wheel', async () => {
    const panes = Array.from(
      { length: 12 },
      (_, at) => `<pyface-dock-pane id="p${at}" heading="Pane ${at}"></pyface-dock-pane>`,
    );
    const dock = await mountDock(panes.join(''));
    dock.querySelector('#p10').show();
    await settle();
    const { left, right } = tabOf('Pane 10').getBoundingClientRect();
    expect([left >= 0, right <= 240]).to.eql([true, true]);
    await wheel(tabOf('Pane 10'), { deltaY: -300 });
    await until(() => tabOf('Pane 10').getBoundingClientRect().left > 240);
  });
});

describe('a code editor, used awkwardly', () => {
  it('keeps its dialog open for the Escape that closes its search, and takes a second Ctrl+F from the browser', async () => {
    const dialog = await mount(
      '<pyface-dialog open><pyface-code-editor value="one" style="width: 500px"></pyface-code-editor></pyface-dialog>',
    );
    await click(await until(() => all('.cm-content')[0]));
    const keys = recordEvents(window, 'keydown');
    await press('Control+f', 'Control+f');
    expect([deepActiveElement().name, keys.at(-1).defaultPrevented]).to.eql(['search', true]);
    await press('Escape');
    expect([dialog.open, all('.cm-search')]).to.eql([true, []]);
  });

  it('keeps its scrolling and its caret behind a tab, and when its pane is moved', async () => {
    const dock = await mountDock(
      `${PANES}<pyface-dock-pane id="code" heading="Code" area="right"><pyface-code-editor></pyface-code-editor></pyface-dock-pane>`,
    );
    const editor = Object.assign(dock.querySelector('pyface-code-editor'), { value: 'line\n'.repeat(500) });
    editor.moveTo(300, 3);
    editor.parentElement.show();
    const scroller = await until(() => all('.cm-scroller')[0]);
    await until(() => scroller.scrollTop > 4000);
    dock.querySelector('#notes').show();
    await click(named('Part'));
    editor.parentElement.show();
    await drag(tabOf('Code'), [350, 100], [4, 300]);
    await settle();
    expect(scroller.scrollTop).to.be.above(4000);
    await type('!');
    expect(editor.value.split('\n')[299]).to.equal('li!ne');
  });
});
