import { expect } from 'chai';
import { HasTraits, intTrait } from 'enable-elements';
import { Cell, Index, KeyClick, KeySequence, MouseClick, UITester } from 'enable-elements/testing';
import { expectAccessible } from '../../support/axe.js';
import { devtools, itInChromium } from '../../support/browser.js';
import { mount, settle } from '../../support/dom.js';
import { realDriver } from '../../testing/drivers.js';
import { all, named, part } from './parts.js';

async function application(style = '') {
  const app = await mount(`<pyface-application-window heading="Bench" style="height: 320px; ${style}">
    <pyface-menu-bar><pyface-menu name="&Edit"><pyface-action type="undo"></pyface-action>
      <pyface-action accelerator="Ctrl+K">Keep</pyface-action></pyface-menu></pyface-menu-bar>
    <pyface-tool-bar><pyface-action type="undo"></pyface-action><pyface-action type="toggle" checked>On</pyface-action>
      <pyface-action type="toggle">Off</pyface-action></pyface-tool-bar>
    <pyface-split><data-view editable aria-label="Parts"></data-view><pyface-form></pyface-form></pyface-split>
    <pyface-status-bar message="Ready"></pyface-status-bar>
    <pyface-dialog heading="Note">Text<button slot="buttons" value="ok">OK</button></pyface-dialog>
  </pyface-application-window>`);
  const object = new (HasTraits.with({ pins: intTrait(2, { description: 'How many.' }) }))();
  const rows = [{ value: 1 }];
  app.querySelector('pyface-form').object = object;
  app.querySelector('data-view').data = rows;
  await settle();
  return { app, object, rows };
}

const tester = new UITester({ driver: realDriver });
const cellOf = (app) => tester.findByName(app, 'Parts').locate(new Cell(0, 0));

describe('the elements together', () => {
  it('share one history between a table, a form and a menu', async () => {
    const { app, object, rows } = await application();
    await cellOf(app).perform(new KeySequence('5\n'));
    await tester.findByName(app, 'Pins').perform(new KeyClick('Up'));
    for (const key of ['Alt+E', 'Enter']) await tester.wrap(app).perform(new KeyClick(key));
    expect([rows[0].value, object.pins]).to.eql([5, 2]);
    await tester.wrap(app.querySelector('pyface-tool-bar')).locate(new Index(0)).perform(new MouseClick());
    expect(rows[0].value).to.equal(1);
  });

  it("leave Enter and Escape to a table's cell editor inside a dialog", async () => {
    const { app, rows } = await application();
    const dialog = app.querySelector('pyface-dialog');
    dialog.append(Object.assign(app.querySelector('data-view'), { style: 'height: 120px' }));
    dialog.show();
    for (const key of ['7', 'Escape', '8', 'Enter']) await cellOf(dialog).perform(new KeyClick(key));
    expect([dialog.open, rows[0].value]).to.eql([true, 8]);
  });

  it('fit a narrow window', async () => {
    const { app } = await application('width: 280px');
    const boxes = [part(app, 'contents'), part(app.querySelector('pyface-split'), 'end')];
    expect(boxes.map((box) => box.scrollWidth - box.clientWidth)).to.eql([0, 0]);
  });

  for (const [scheme, background] of [
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(26, 29, 36)'],
  ]) {
    it(`follow color-scheme: ${scheme}, with enough contrast`, async () => {
      const { app } = await application(`color-scheme: ${scheme}`);
      await tester.findByName(app, 'Edit').perform(new MouseClick());
      expect(getComputedStyle(all('[role=menu]')[0]).backgroundColor).to.equal(background);
      await expectAccessible(app);
      app.querySelector('pyface-dialog').show();
      await expectAccessible(app);
    });
  }

  it('take their looks from custom properties on an ancestor', async () => {
    const { app } = await application(
      '--pyface-accent-color: rgb(0, 90, 0); --pyface-radius: 1px; --pyface-font: 20px serif',
    );
    app.querySelector('pyface-dialog').show();
    const [ok, input] = [named('OK'), named('Pins')].map((each) => getComputedStyle(each));
    expect([ok.backgroundColor, input.borderRadius, input.fontSize]).to.eql(['rgb(0, 90, 0)', '1px', '20px']);
  });

  itInChromium('show which tool is pressed in forced colours', async () => {
    await application();
    await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
    try {
      const [on, off] = ['On', 'Off'].map((name) => getComputedStyle(named(name)).color);
      expect(on).to.not.equal(off);
    } finally {
      await devtools('Emulation.setEmulatedMedia', { features: [] });
    }
  });
});

describe('a data view in a dialog', () => {
  it('keeps OK from closing over an edit that it refuses', async () => {
    const dialog = await mount(`<pyface-dialog heading="Edit" open><data-view editable aria-label="Parts"></data-view>
      <button slot="buttons" value="ok">OK</button></pyface-dialog>`);
    const rows = (dialog.firstElementChild.data = [{ value: 1 }]);
    const accept = () => tester.findByName(dialog, 'OK').perform(new MouseClick());
    await cellOf(dialog).perform(new KeySequence('x'));
    await accept();
    expect([dialog.open, rows[0].value]).to.eql([true, 1]);
    await tester.wrap(dialog.firstElementChild).perform(new KeySequence('\b7'));
    await accept();
    expect([dialog.returnCode, rows[0].value]).to.eql(['ok', 7]);
  });
});
