import { expect } from 'chai';
import {
  Cell,
  Disabled,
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
} from 'enable-elements/testing';
import { isWebKit, itUnlessWebKit } from '../support/browser.js';
import { deepActiveElement, mount, recordEvents } from '../support/dom.js';
import { describeWithBoth, failureOf } from './drivers.js';

const typesOf = (events) => events.map(({ type }) => type);

describeWithBoth('native controls', (tester, isReal) => {
  const find = (id) => tester.findById(document, id);
  const press = async (wrapper, ...keys) => {
    for (const key of keys) await wrapper.perform(new KeyClick(key));
  };

  it('get the events of a click in order, and the focus', async () => {
    const button = await mount('<button id="b"><b>Go</b></button>');
    const types = ['pointerdown', 'mousedown', 'focus', 'pointerup', 'mouseup', 'click'];
    const events = recordEvents(button, ...types);
    await find('b').perform(new MouseClick({ modifiers: ['shift'] }));
    expect(typesOf(events)).to.eql(types);
    expect(events.at(-1)).to.include({ shiftKey: true, detail: 1, isTrusted: isReal });
  });

  it('tell two clicks from a double click, and a right click from both', async () => {
    const box = await mount('<div id="b" style="height: 40px" oncontextmenu="return false"></div>');
    const events = recordEvents(box, 'click', 'dblclick', 'contextmenu');
    await find('b').perform(new MouseClick());
    await find('b').perform(new MouseClick());
    await find('b').perform(new MouseDClick());
    await find('b').perform(new MouseClick({ button: 'right' }));
    expect(
      events
        .slice(0, 5)
        .map(({ type, detail }) => type + detail)
        .join(),
    ).to.equal('click1,click1,click1,click2,dblclick2');
    expect(typesOf(events.slice(5))).to.eql(['contextmenu']);
  });

  it('are checked by a click, by their label and by Space', async () => {
    await mount('<label id="l"><input id="c" type="checkbox"> Grid</label>');
    const states = [];
    for (const [id, interaction] of [
      ['c', new MouseClick()],
      ['l', new MouseClick()],
      ['c', new KeyClick('Space')],
    ]) {
      await find(id).perform(interaction);
      states.push(await tester.findByName(document, 'Grid').inspect(new IsChecked()));
    }
    expect(states).to.eql([true, false, true]);
  });

  it('take typing at the end of their text, up to their limit', async () => {
    const input = await mount('<input id="i" value="R" maxlength="5">');
    await find('i').perform(new KeySequence('1x\b Ω789'));
    expect([input.value, await find('i').inspect(new DisplayedText())]).to.eql(['R1 Ω7', 'R1 Ω7']);
  });

  it('hold half a number while it is typed, and step it', async () => {
    const input = await mount('<input id="i" type="number" step="0.5" value="">');
    await find('i').perform(new KeySequence('-1.5'));
    await press(find('i'), 'Up', 'Up', 'Down');
    expect(input.value).to.equal('-1');
  });

  it('move the caret, select, cut, paste and undo', async () => {
    const input = await mount('<input id="i" value="abcd">');
    await press(find('i'), 'Left', 'Shift+Left', 'Shift+Left');
    expect(await find('i').inspect(new SelectedText())).to.equal('bc');
    await press(find('i'), 'Cmd+X', 'Home', 'Cmd+V', 'Delete');
    expect([input.value, await find('i').inspect(new SelectedText())]).to.eql(['bcd', null]);
    await press(find('i'), 'Cmd+A', 'Q');
    expect(input.value).to.equal('Q');
    // WebKitGTK leaves the undo key of a text input to the application around it.
    if (isWebKit && isReal) return;
    await press(find('i'), 'Cmd+Z');
    expect(input.value).to.equal('bcd');
  });

  // WebKit has no way to tell a script which character of an input is at a point.
  itUnlessWebKit(!isReal)('select a word on a double click', async () => {
    await mount('<input id="i" value="alpha beta">');
    await find('i').perform(new MouseDClick({ at: [14, 10] }));
    expect(await find('i').inspect(new SelectedText())).to.equal('alpha');
  });

  it('type nothing when read-only, or when the key is cancelled', async () => {
    const root = await mount(
      '<p><input id="r" readonly value="a"><input id="k" onkeydown="return event.key !== \'x\'">',
    );
    await find('r').perform(new KeySequence('b'));
    await find('k').perform(new KeySequence('axb'));
    expect([...root.children].map(({ value }) => value)).to.eql(['a', 'ab']);
  });

  it('break lines in a text area, and edit editable content', async () => {
    const root = await mount('<div><textarea id="t"></textarea><div id="e" contenteditable>a</div></div>');
    await find('t').perform(new KeySequence('a\nb'));
    await find('e').perform(new KeySequence('bc'));
    expect([root.firstChild.value, root.lastChild.textContent]).to.eql(['a\nb', 'abc']);
  });

  it('fire change once, on Enter or on leaving, and submit their form', async () => {
    const form = await mount('<form onsubmit="return false"><input id="a"><input id="b"><button>Go</button></form>');
    const events = recordEvents(form, 'change', 'submit', 'focusout');
    await find('a').perform(new KeySequence('1\n\t2\t'));
    expect(typesOf(events)).to.eql(['change', 'submit', 'focusout', 'change', 'focusout']);
  });

  it('pass the focus on with Tab, over what cannot take it and into shadow roots', async () => {
    const root = await mount(`<div><input id="a"><input disabled><input hidden><input tabindex="-1"><p inert><input></p>
      <input type="radio" name="r"><input id="r" type="radio" name="r" checked><span></span><input id="z"></div>`);
    root.querySelector('span').attachShadow({ mode: 'open' }).innerHTML = '<button id="s">S</button>';
    await find('a').perform(new MouseClick());
    const ids = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab']) {
      await press(tester.wrap(root), key);
      ids.push(deepActiveElement().id);
    }
    expect(ids).to.eql(['r', 's', 'z', 's']);
  });

  it('are pressed by Enter and by Space', async () => {
    const clicks = recordEvents(await mount('<button id="b">Go</button>'), 'click');
    await press(find('b'), 'Enter', ' ', 'x');
    expect(clicks).to.have.length(2);
  });

  // WebKit itself closes both at once.
  itUnlessWebKit()('close a popover, and then a dialog, with Escape', async () => {
    const root =
      await mount(`<div><button id="o" onclick="this.nextSibling.showModal()">Open</button><dialog id="d"><button
      id="m" popovertarget="p">More</button><p id="p" popover>Tip</p></dialog></div>`);
    const shown = async () => [await find('d').inspect(new IsVisible()), await find('p').inspect(new IsVisible())];
    await find('o').perform(new MouseClick());
    await find('m').perform(new MouseClick());
    expect(await shown()).to.eql([true, true]);
    await press(tester.wrap(root), 'Escape');
    expect(await shown()).to.eql([true, false]);
    await press(tester.wrap(root), 'Esc');
    expect(await shown()).to.eql([false, false]);
  });

  it('choose from a select by index, by name and by key', async () => {
    const select = await mount(
      '<select id="s"><option>Ohm<option value="f">Farad<option disabled>Henry<option>Volt</select>',
    );
    const changes = recordEvents(select, 'change');
    await find('s').locate(new Index(1)).perform(new MouseClick());
    expect(await find('s').inspect(new Selected())).to.eql(['f']);
    await press(find('s'), 'Down');
    expect(await find('s').inspect(new SelectedText())).to.equal('Volt');
    await find('s').findByName('Ohm').perform(new MouseClick());
    await find('s').perform(new KeySequence('fa'));
    expect([await find('s').inspect(new SelectedIndices()), changes.length]).to.eql([[1], 4]);
    expect(await failureOf(find('s').locate(new Index(2)).perform(new MouseClick()))).to.include({
      reason: 'disabled',
    });
  });

  // The clicks of WebKit's driver choose nothing in such a list.
  itUnlessWebKit(isReal)('choose several from a list box, and one of some radio buttons', async () => {
    await mount(`<select id="s" multiple><option>A<option>B<option>C</select><fieldset id="f"><legend>Side</legend>
      <label><input type="radio" name="r" value="l">Left</label><label><input type="radio" name="r">Right</label></fieldset>`);
    await find('s').locate(new Index(0)).perform(new MouseClick());
    await find('s')
      .locate(new Index(2))
      .perform(new MouseClick({ modifiers: ['command'] }));
    expect(await find('s').inspect(new SelectedIndices())).to.eql([0, 2]);
    const group = tester.findByName(document, 'Side');
    await group.locate(new Index(0)).perform(new MouseClick());
    await press(group, 'Down');
    expect(await group.inspect(new SelectedText())).to.equal('Right');
  });

  it('slide by key and by drag', async () => {
    const range = await mount('<input id="r" type="range" max="10" value="5" style="width: 216px">');
    await press(find('r'), 'Home', 'Right');
    expect(range.value).to.equal('1');
    const changes = recordEvents(range, 'change');
    await find('r').perform(new MouseDrag({ at: [28, 8], by: [120, 0] }));
    expect([range.value, changes.length]).to.eql(['7', 1]);
  });

  it('keep a captured pointer when it leaves them', async () => {
    const box = await mount(
      '<div id="b" style="width: 20px; height: 20px" onpointerdown="this.setPointerCapture(event.pointerId)"></div>',
    );
    const events = recordEvents(box, 'pointerup', 'lostpointercapture');
    const { setPointerCapture } = Element.prototype;
    await find('b').perform(new MouseDrag({ by: [100, 50] }));
    expect(typesOf(events)).to.eql(['pointerup', 'lostpointercapture']);
    expect(events[0].clientX).to.be.closeTo(box.getBoundingClientRect().x + 110, 1);
    expect(Element.prototype.setPointerCapture).to.equal(setPointerCapture);
  });

  it('show the text that a person sees', async () => {
    await mount(`<div id="d">One <b>t</b>wo<p>three</p><p hidden>no</p></div><input id="p" type="password" value="abc">
      <table id="t"><thead><tr><th>H</thead><tr><td>a<td>b</table>`);
    const wrappers = [find('d'), find('p'), find('t').locate(new Cell(0, 1)), find('t').locate(new Cell([], 0))];
    expect(await Promise.all(wrappers.map((each) => each.inspect(new DisplayedText())))).to.eql([
      'One two three',
      '•••',
      'b',
      'H',
    ]);
  });

  it('are scrolled to, and clicked where they are not covered', async () => {
    const root =
      await mount(`<div style="height: 50px; overflow: auto; position: relative"><div style="height: 900px"></div>
      <button id="b" style="width: 100px">Go</button><i style="position: absolute; top: 890px; left: 0; width: 70px; height: 40px"></i></div>`);
    const clicks = recordEvents(root.querySelector('button'), 'click');
    await find('b').perform(new MouseClick());
    expect(clicks).to.have.length(1);
  });

  it('are reached inside a frame', async () => {
    const frame = await mount('<iframe style="margin: 40px; padding: 30px; border: 9px solid"></iframe>');
    await new Promise((onload) =>
      Object.assign(frame, { onload, srcdoc: '<input id="c" type="checkbox"><input id="i">' }),
    );
    await find('c').perform(new MouseClick());
    await find('i').perform(new KeySequence('in'));
    expect([await find('c').inspect(new IsChecked()), await find('i').inspect(new DisplayedText())]).to.eql([
      true,
      'in',
    ]);
  });

  const COVER = '<div id="veil" style="position: fixed; inset: 0"></div>';
  for (const [what, markup, reason, cause] of [
    ['disabled', '<input id="x" disabled>', 'disabled', 'marked as disabled'],
    ['in a disabled fieldset', '<fieldset disabled><input id="x"></fieldset>', 'disabled', 'marked as disabled'],
    ['aria-disabled', '<p id="p" aria-disabled="true"><input id="x"></p>', 'disabled', '<p id="p">'],
    ['in something hidden', '<p id="p" hidden><input id="x"></p>', 'hidden', '<p id="p">'],
    ['invisible', '<input id="x" style="visibility: hidden">', 'hidden', 'not rendered'],
    ['off the screen', '<input id="x" style="position: fixed; left: -900px">', 'hidden', 'viewport'],
    ['covered', `<input id="x">${COVER}`, 'covered', '<div id="veil">'],
    ['inert', '<p id="p" inert><input id="x"></p>', 'inert', '<p id="p">'],
    ['behind a modal dialog', '<input id="x"><dialog id="m">Wait</dialog>', 'inert', '<dialog id="m">'],
  ]) {
    it(`refuse input when ${what}, and say why`, async () => {
      await mount(markup);
      document.querySelector('dialog')?.showModal();
      const events = recordEvents(document, 'pointerdown', 'keydown');
      for (const interaction of [
        new MouseClick(),
        new MouseDClick(),
        new MouseDrag({ by: [5, 5] }),
        new KeyClick('a'),
        new KeySequence('a'),
      ]) {
        const error = await failureOf(find('x').perform(interaction));
        expect(error).to.be.instanceOf(Disabled).and.include({ reason });
        expect(error.message).to.include('<input id="x">').and.include(cause);
      }
      expect(events).to.eql([]);
      expect(await find('x').inspect(new IsEnabled())).to.equal(reason !== 'disabled');
    });
  }
});
