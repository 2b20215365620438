import { expect } from 'chai';
import { inferDataModel } from 'enable-elements/data-view';
import { click, press, type } from '../../support/browser.js';
import { settle, until } from '../../support/dom.js';
import { cellAt, find } from '../data-view/driver.js';

export const dataViewSamples = {
  'data-view': {
    markup: '<data-view editable aria-label="Rooms"></data-view>',
    properties: () => ({
      dataModel: inferDataModel([
        { room: 'Atrium', seats: 40 },
        { room: 'Library', seats: 12 },
      ]),
    }),
    async use(view) {
      view.selection = [];
      await click(cellAt(view, 1, 1));
      await type('25');
      await press('Enter');
      await settle();
      expect(cellAt(view, 1, 1).textContent).to.equal('25');
    },
    fires: ['selection-change', 'value-change'],
    state: (view) => view.dataModel.getValue([1], [1]),
  },
  'data-column': {
    markup: `<data-view aria-label="Rooms" column-menu findable show-totals editable fillable editable-rows>
      <data-column key="seats" heading="Chairs" aggregate="sum" pinned></data-column></data-view>`,
    async use(column) {
      const view = column.parentElement;
      Object.assign(view, { data: [{ seats: 40 }, { seats: 12 }], columnFilters: [] });
      column.heading += '!';
      await column.updateComplete;
      await view.whenSettled();
      expect(cellAt(view, -1, 0).textContent).to.equal(column.heading);
      await click(cellAt(view, 0, 0));
      await press('Alt+ArrowDown', 'f', 'Enter');
      await until(() => find(view, '[part=filter-editor] [role=img] > *'));
      await type('20');
      await press('Enter');
      await view.whenSettled();
      expect(view.getTotals()).to.eql({ seats: 40 });
    },
  },
};
