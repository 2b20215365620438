import { expect } from 'chai';
import { Index, IsChecked, MouseClick } from 'enable-elements/testing';
import { press } from '../support/browser.js';
import { loadFixture, until } from '../support/dom.js';
import { openWorkbench } from './bench.js';

describe("the workbench's files", () => {
  it('asks before closing a circuit that has changes, and can save them first', async () => {
    const bench = await openWorkbench();
    await bench.press('Diode');
    await bench.choose('File', 'Close');
    expect(await bench.answer('Cancel')).to.include('Save the changes to Delay lamp.json?');
    expect(bench.contents).to.have.property('D2');

    await bench.choose('File', 'Close');
    await bench.answer('Discard');
    await until(() => bench.tabs.length === 0);
    expect([bench.disk.size, bench.status(), bench.page.querySelector('#palette button').disabled]).to.eql([
      0,
      'Start a circuit, or open one.',
      true,
    ]);

    await bench.choose('File', 'Open Sample');
    await until(() => bench.canvas);
    await bench.press('Inductor');
    await bench.choose('File', 'Close');
    await bench.answer('Save');
    await until(() => bench.tabs.length === 0);
    expect(await bench.disk.get('Delay lamp.json').text()).to.include('"L1"');
  });

  it('has several circuits open, each with its own history, which the list and the netlist follow', async () => {
    const bench = await openWorkbench();
    const [table, code] = ['data-view', 'pyface-code-editor'].map((tag) => bench.page.querySelector(tag));
    await bench.press('Diode');
    await bench.choose('File', 'New');
    for (const name of ['Battery', 'Lamp', 'Ground']) await bench.press(name);
    await bench.wire('BT1.+', 'LP1.1');
    await bench.wire('BT1.-', 'GND1.1');
    expect([bench.tabs, table.dataModel.getRowCount([])]).to.eql([['Delay lamp.json*', 'Untitled.json*'], 2]);
    expect([code.value.replace(/ +/g, ' '), code.marks.map(({ line, message }) => [line, message]).join()]).to.eql([
      'BT1 0 N1 9 V\nLP1 N1 N2 1 W',
      '2,Not connected: LP1.2',
    ]);
    await press('Alt+PageDown', 'Control+z');
    expect([bench.tabs, table.dataModel.getRowCount([]), code.marks.length]).to.eql([
      ['Delay lamp.json', 'Untitled.json*'],
      11,
      0,
    ]);
  });

  it('keeps the circuit and its history when a file is newer or broken, or a save fails', async () => {
    const bench = await openWorkbench();
    await bench.press('Diode');
    const before = bench.contents;
    const sample = await loadFixture('workbench/version-1.json');
    bench.nextFile = 'bad.json';
    for (const [change, reason] of [
      [{ version: 3 }, 'version 3'],
      [{ wires: [[]] }, 'wires[0]'],
    ]) {
      bench.disk.set('bad.json', JSON.stringify({ ...sample, ...change }));
      await press('Control+o');
      expect(await bench.answer('OK')).to.include(reason);
    }
    bench.frame.contentWindow.showSaveFilePicker = async () => ({
      name: 'full.json',
      createWritable: () => Promise.reject(new Error('The disk is full.')),
    });
    await bench.choose('File', 'Close');
    await bench.answer('Save');
    expect(await bench.answer('OK')).to.include('The disk is full.');
    expect([bench.contents, bench.app.commandStack.undoName, bench.app.commandStack.clean]).to.eql([
      before,
      'Add D2',
      false,
    ]);
  });

  it('exports the whole drawing, and the parts list', async () => {
    const bench = await openWorkbench();
    const exported = async (item, format) => {
      await bench.choose('File', item);
      return until(() => bench.disk.get(`Delay lamp.${format}`));
    };
    bench.canvas.zoomBy(4);
    const svg = new DOMParser().parseFromString(await (await exported('SVG Drawing…', 'svg')).text(), 'image/svg+xml');
    expect([...svg.querySelectorAll('text')].map((text) => text.textContent)).to.include.members([
      'BT1',
      '47 kΩ',
      'LP1',
    ]);
    expect(await (await exported('PDF Drawing…', 'pdf')).text()).to.match(/^%PDF-/);
    const png = await createImageBitmap(await exported('PNG Image…', 'png'));
    // The captions at its edges are as wide as the browser draws them.
    expect(png.width).to.be.closeTo(2 * 656, 24);
    expect(png.height).to.be.closeTo(2 * 484, 24);
    const lines = (await (await exported('CSV Parts List…', 'csv')).text()).trim().split('\r\n');
    expect([lines.length, lines[0], lines[4]]).to.eql([12, 'Reference,Part,Value', 'R1,Resistor,47 kΩ']);
  });

  it('keeps preferences and its layout over a reload, and out of the history', async () => {
    const bench = await openWorkbench();
    await bench.choose('View', 'Show Grid');
    await bench.choose('View', 'Palette');
    await bench.choose('Edit', 'Preferences…');
    await bench.find('body', 'Theme').locate(new Index(2)).perform(new MouseClick());
    await bench.find('body', 'Resistors').locate(new Index(1)).perform(new MouseClick());
    await bench.answer('OK');
    expect(bench.app.commandStack.canUndo).to.equal(false);

    await bench.load();
    expect([
      getComputedStyle(bench.canvas).colorScheme,
      bench.canvas.component.settings.standard,
      bench.canvas.showGrid,
      await bench.menuItem('View', 'Show Grid').inspect(new IsChecked()),
      bench.page.querySelector('#palette').checkVisibility(),
    ]).to.eql(['dark', 'IEC', false, false, false]);
  });
});
