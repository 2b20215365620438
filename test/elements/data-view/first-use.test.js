// The order of these tests matters: code is fetched once for the page.

import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { columnTexts, forest, mountView, numbers } from './driver.js';

const fetched = () =>
  performance
    .getEntriesByType('resource')
    .flatMap(
      ({ name }) =>
        /\/(?:optional|read)\/(editing|inference|sorting|csv|drag-and-drop|read-any)\.ts/.exec(name)?.[1] ?? [],
    );

performance.setResourceTimingBufferSize(2000);

describe("the element's own entry", () => {
  it('fetches the code for editing and for sorting when they are first used', async () => {
    const view = await mountView({ dataModel: numbers(3) });
    expect([columnTexts(view, 0), fetched()]).to.eql([['0', '1', '2'], []]);
    view.editable = true;
    await view.updateComplete;
    await view.sortBy([0], 'descending');
    expect([columnTexts(view, 0), fetched()]).to.eql([
      ['2', '1', '0'],
      ['editing', 'sorting'],
    ]);
  });

  it('holds calls back until the first data has its model, and drops data that was replaced meanwhile', async () => {
    const [view, other] = [await mountView(), await mountView()];
    other.data = forest();
    other.dataModel = numbers(1);
    view.data = forest();
    view.expand([2]);
    view.setColumnWidth([0], 77);
    await view.sortBy([]);
    expect([columnTexts(view, -1), view.getColumnWidth([0])]).to.eql([['Ash', 'Shoot', 'Fern', 'Oak'], 77]);
    expect(columnTexts(other, 0)).to.eql(['0']);
  });
});
