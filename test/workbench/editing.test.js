import { expect } from 'chai';
import {
  Cell,
  DisplayedText,
  KeyClick,
  KeySequence,
  MouseClick,
  MouseDClick,
  MouseDrag,
  Selected,
} from 'enable-elements/testing';
import { itInChromium, press, wheel } from '../support/browser.js';
import { loadFixture, until } from '../support/dom.js';
import { openWorkbench } from './bench.js';

const retype = async (target, text) => {
  await target.perform(new KeyClick('Ctrl+a'));
  await target.perform(new KeySequence(text));
};

describe('the workbench', () => {
  it('builds a circuit, undoes it all, redoes it, saves, reloads and opens it', async () => {
    const bench = await openWorkbench();
    await bench.choose('File', 'New');
    const { app, canvas } = bench;
    expect([bench.contents, app.heading]).to.eql([{}, 'Untitled.json']);

    const [states, names] = [[{}], []];
    const step = async (name, action) => {
      await action();
      expect(app.commandStack.undoName).to.equal(name);
      expect(bench.contents, name).not.to.eql(states.at(-1));
      states.push(bench.contents);
      names.push(name);
    };
    const moveTo = (name, x, y) => {
      const [x0, y0] = bench.contents[name].rect;
      return bench.item(name).perform(new MouseDrag({ by: [x - x0 + 3, y - y0 - 3] }));
    };
    await step('Add BT1', () => bench.press('Battery'));
    await step('Move BT1', () => moveTo('BT1', 90, 210));
    await step('Rotate BT1', () => press('r'));
    await step('Add R1', () => bench.press('Resistor'));
    await step('Move R1', () => moveTo('R1', 200, 400));
    await step('Resize R1', () => bench.item('R1').perform(new MouseDrag({ at: [60, 40], by: [40, 0] })));
    await step('Set Value', () => retype(bench.field('Value'), '330 Ω'));
    await step('Add D1', () => bench.press('LED'));
    await step('Add BT1 (+) to R1 (1)', () => bench.wire('BT1.+', 'R1.1'));
    await step('Add R1 (2) to D1 (A)', () => bench.wire('R1.2', 'D1.A'));
    await step('Add D1 (K) to BT1 (-)', () => bench.wire('D1.K', 'BT1.-'));
    await step('Move D1', () => moveTo('D1', 400, 400));
    await step('Edit Cell', () => bench.find('data-view').locate(new Cell(2, 1)).perform(new KeySequence('Amber\n')));
    await bench.item('R1').perform(new MouseClick());
    await step('Duplicate R1', () => bench.choose('Edit', 'Duplicate'));
    await step('Remove R2', () => press('Delete'));

    const built = bench.contents;
    expect(built).to.eql({
      BT1: { value: '9 V', rotation: 90, rect: [90, 210, 60, 40] },
      R1: { value: '330 Ω', rotation: 0, rect: [200, 400, 100, 40] },
      D1: { value: 'Amber', rotation: 0, rect: [400, 400, 60, 40] },
      'Wire BT1.+ to R1.1': [
        [120, 260],
        [120, 420],
        [200, 420],
      ],
      'Wire R1.2 to D1.A': [
        [300, 420],
        [400, 420],
      ],
      'Wire D1.K to BT1.-': [
        [460, 420],
        [480, 420],
        [480, 180],
        [120, 180],
        [120, 200],
      ],
    });
    expect(bench.status()).to.include('3 parts, 3 wires');

    for (const [index, name] of [...names.entries()].reverse()) {
      await bench.choose('Edit', `Undo ${name}`);
      expect(bench.contents, `before ${name}`).to.eql(states[index]);
    }
    expect([app.commandStack.canUndo, app.commandStack.clean]).to.eql([false, true]);
    canvas.focus();
    for (const state of states.slice(1)) {
      await press('Control+Shift+z');
      expect(bench.contents).to.eql(state);
    }

    await press('Control+s');
    await until(() => app.commandStack.clean);
    await bench.load();
    expect(bench.contents).to.have.property('Q1');
    bench.nextFile = 'Untitled.json';
    await bench.choose('File', 'Open…');
    await until(() => bench.app.heading === 'Untitled.json');
    expect(bench.contents).to.eql(built);
  });

  it('places, wires and unwires by keyboard alone', async () => {
    const bench = await openWorkbench();
    bench.canvas.focus();
    await press('Alt+f', 'n');
    await bench.find('#palette', 'Lamp').perform(new KeyClick('Enter'));
    const [x, y] = bench.contents.LP1.rect;
    await press('Shift+ArrowLeft');
    expect(bench.contents.LP1.rect).to.eql([x - 100, y, 60, 40]);
    await bench.find('#palette', 'Fuse').perform(new KeyClick('Enter'));
    await press('w');
    await until(() => bench.page.querySelector('.wire-ends'));
    await press('Enter');
    await until(() => bench.selected[0] === 'Wire F1.1 to LP1.2');
    await press('Home', 'Tab', 'Tab', 'Delete');
    expect(Object.keys(bench.contents)).to.eql(['LP1', 'F1']);
  });

  // Firefox's driver cannot start the browser's own drag and drop.
  itInChromium('places a part where it is dropped from the palette', async () => {
    const bench = await openWorkbench();
    await bench.find('#palette', 'Inductor').perform(new MouseDrag({ to: bench.item('Note 1') }));
    await until(() => bench.contents.L1);
    expect([bench.contents.L1.rect, bench.selected]).to.eql([[520, 10, 60, 40], ['L1']]);
  });

  it('shares the selection between the sheet, the list and the form', async () => {
    const bench = await openWorkbench();
    const table = bench.find('data-view');
    await bench.item('C1').perform(new MouseClick());
    expect(await table.inspect(new Selected())).to.eql([['Capacitor', '220 µF']]);
    await retype(bench.field('Reference'), 'C9');
    expect(await table.locate(new Cell(4, [])).inspect(new DisplayedText())).to.equal('C9');
    expect(bench.contents).to.have.property('Wire R1.1 to C9.2');

    await table.locate(new Cell(0, 0)).perform(new MouseClick());
    expect([bench.selected, await bench.field('Value').inspect(new DisplayedText())]).to.eql([['BT1'], '9 V']);
    await table.locate(new Cell(2, 0)).perform(new MouseClick({ modifiers: ['Shift'] }));
    expect(bench.selected).to.eql(['BT1', 'F1', 'S1']);
    await retype(bench.field('Value'), 'New');
    expect(['BT1', 'F1', 'S1'].map((name) => bench.contents[name].value)).to.eql(['New', 'New', 'New']);

    await table.locate(new Cell(3, 0)).perform(new MouseClick());
    await table.locate(new Cell(1, 0)).perform(new MouseClick({ modifiers: ['Control'] }));
    await press('Delete');
    expect(bench.contents).not.to.have.any.keys('R1', 'F1');
  });

  it('deletes a part with its wires, and duplicates parts with the wires between them', async () => {
    const bench = await openWorkbench();
    const before = bench.contents;
    const added = () => Object.keys(bench.contents).filter((name) => !(name in before));
    await bench.find('enable-canvas').perform(new MouseDrag({ at: [40, 480], to: [240, 380] }));
    await press('Control+d');
    expect(added()).to.eql(['F2', 'S2', 'Wire F2.2 to S2.1']);
    await press('Control+z');

    await bench.item('Q1').perform(new MouseClick({ button: 'right' }));
    await bench.find('pyface-menu', 'Delete').perform(new MouseClick());
    expect(Object.keys(bench.contents)).to.eql(Object.keys(before).filter((name) => !name.includes('Q1')));
    await press('Control+z');
    expect(bench.contents).to.eql(before);
  });

  it('copies parts with the wires between them, and pastes each copy beside the last', async () => {
    const bench = await openWorkbench();
    await bench.find('enable-canvas').perform(new MouseDrag({ at: [40, 480], to: [240, 380] }));
    await press('Control+c', 'Control+v');
    await until(() => bench.contents.F2);
    // In the list too, whose cells must not be filled with the text.
    await bench.find('data-view').locate(new Cell(0, 1)).perform(new MouseClick());
    await press('Control+v');
    await until(() => bench.contents.F3);
    expect(bench.selected).to.eql(['F3', 'S3', 'Wire F3.2 to S3.1']);
    expect([bench.contents.F3.rect, bench.contents.BT1.value]).to.eql([[100, 360, 60, 40], '9 V']);
    expect(bench.app.commandStack.undoName).to.equal('Paste 2 Components');
  });

  it('cuts a part in one step, and pastes it where it was under its own reference', async () => {
    const bench = await openWorkbench();
    const before = bench.contents;
    await bench.item('R2').perform(new MouseClick());
    await bench.choose('Edit', 'Cut');
    await until(() => bench.app.commandStack.undoName === 'Cut R2');
    expect(bench.contents).not.to.have.any.keys('R2', 'Wire R2.2 to Q1.B');
    await press('Control+v');
    expect(await until(() => bench.contents.R2)).to.eql(before.R2);
    await press('Control+z', 'Control+z');
    expect(bench.contents).to.eql(before);
  });

  it("copies the list's cells as text, and says that text is not parts", async () => {
    const bench = await openWorkbench();
    await bench.find('data-view').locate(new Cell(0, 1)).perform(new MouseClick());
    await press('Control+c');
    bench.canvas.focus();
    await press('Control+v');
    expect(await bench.answer('OK')).to.include('It holds no parts');
  });

  it('pastes the text of a version 1 file, which is what its clipboard used to hold', async () => {
    const bench = await openWorkbench();
    const detail = { text: JSON.stringify(await loadFixture('workbench/version-1.json')) };
    bench.canvas.dispatchEvent(new CustomEvent('text-paste', { detail }));
    await until(() => bench.contents.Q2);
    expect(bench.status()).to.include('22 parts, 32 wires');
  });

  it('keeps groups off the sheet', async () => {
    const bench = await openWorkbench();
    bench.canvas.focus();
    await press('Control+a', 'Control+g');
    expect([bench.selected.length, bench.app.commandStack.canUndo]).to.eql([29, false]);
  });

  it('selects a wire by a click, and draws none twice or to nowhere', async () => {
    const bench = await openWorkbench();
    await bench.wire('S1.1', 'F1.2');
    await bench.find('enable-canvas').perform(new MouseDrag({ at: [120, 420], to: [120, 300] }));
    expect(bench.app.commandStack.canUndo).to.equal(false);
    await bench.find('enable-canvas').perform(new MouseClick({ at: [20, 120] }));
    expect(bench.selected).to.eql(['Wire BT1.- to GND1.1']);
  });

  it('takes wires around a part that is put in their way, and back when it leaves', async () => {
    const bench = await openWorkbench();
    const before = bench.contents;
    await bench.item('R2').perform(new MouseDrag({ by: [-310, -80] }));
    expect(bench.contents['Wire BT1.- to GND1.1']).not.to.eql(before['Wire BT1.- to GND1.1']);
    await press('Control+z');
    expect(bench.contents).to.eql(before);
  });

  it('offers a wire that is not there yet', async () => {
    const bench = await openWorkbench();
    await bench.item('Q1').perform(new MouseClick());
    await press('w');
    await bench.answer('OK');
    await until(() => bench.selected[0].startsWith('Wire Q1.B to'));
  });

  it('says that it is saved only until the next edit', async () => {
    const bench = await openWorkbench();
    await bench.item('Q1').perform(new KeyClick('Ctrl+s'));
    await until(() => bench.status().startsWith('Saved'));
    await press('ArrowUp');
    expect(bench.status()).not.to.include('Saved');
  });

  it('throws a switch on a double click', async () => {
    const bench = await openWorkbench();
    await bench.item('S1').perform(new MouseDClick());
    expect(bench.field('Closed').target.checked).to.equal(true);
  });

  it('shows the zoom, and goes back to fit', async () => {
    const bench = await openWorkbench();
    const fitted = bench.status();
    await wheel(bench.canvas, { deltaY: -200 });
    await until(() => bench.status() !== fitted);
    await bench.choose('View', 'Zoom to Fit');
    expect(bench.status()).to.equal(fitted);
  });
});
