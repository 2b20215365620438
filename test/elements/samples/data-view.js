import { expect } from 'chai';
import { inferDataModel } from 'enable-elements/data-view';
import { click, press, type } from '../../support/browser.js';
import { settle } from '../../support/dom.js';
import { cellAt } from '../data-view/driver.js';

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
    markup: '<data-view aria-label="Rooms"><data-column key="seats" heading="Chairs" pinned></data-column></data-view>',
    async use(column) {
      const view = column.parentElement;
      view.data = [{ room: 'Atrium', seats: 40 }];
      column.heading += '!';
      await settle(view.getRootNode());
      expect(cellAt(view, -1, 0).textContent).to.equal(column.heading);
    },
  },
};
