import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { AttributeDataAccessor, KeyDataAccessor, RowTableDataModel, TreeDataModel } from 'enable-elements/data-view';
import {
  colorTrait,
  HasTraits,
  instanceTrait,
  listTrait,
  anyTrait,
  numberTrait,
  stringTrait,
} from 'enable-elements/traits';
import { collectGarbage, itInChromium } from '../../support/browser.js';
import { settle, until } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import { bodyRows, columnTexts, mountView, textsOf } from './driver.js';

class Site extends HasTraits.with({ name: stringTrait() }) {}

class Probe extends HasTraits.with({ gain: numberTrait(), site: instanceTrait(Site), color: colorTrait('red') }) {
  static observed = new Set();

  get double() {
    return 2 * this.gain;
  }

  observe(...args) {
    Probe.observed.add(this.gain);
    return super.observe(...args);
  }
}

class Part extends HasTraits.with({ name: stringTrait(), children: listTrait(anyTrait()) }) {}

const probes = (count) => Array.from({ length: count }, (_, gain) => new Probe({ gain }));
const tableOf = (data, ...paths) =>
  new RowTableDataModel({ data, columnData: paths.map((attr) => new AttributeDataAccessor({ attr })) });
const treeOf = (data) => new TreeDataModel({ data, rowHeaderData: new KeyDataAccessor({ key: 'name' }) });
const namesIn = (view) => bodyRows(view).map((row) => textsOf(row)[0]);

describe('records that have traits', () => {
  it('show each change of a trait or a getter, in a sorted view too', async () => {
    const data = probes(3);
    const view = await mountView({ dataModel: tableOf(data, 'gain', 'double') });
    await view.sortBy([0], 'descending');
    data[0].gain = 7;
    await settle();
    expect([columnTexts(view, 0).join(), columnTexts(view, 1).join()]).to.eql(['2,1,7', '4,2,14']);
  });

  it('show a change inside them, in each row that shares it', async () => {
    const site = new Site({ name: 'Reef' });
    const data = [new Probe({ site }), new Probe({ site })];
    const view = await mountView({ dataModel: tableOf([...data, data[0]], 'site.name', 'color', 'gain') });
    site.name = 'Shelf';
    await until(() => columnTexts(view, 0).join() === 'Shelf,Shelf,Shelf');
    data[1].color.rgba = [0, 0, 1, 1];
    await until(() => columnTexts(view, 1)[1] === String(data[1].color));
    data[0].gain = 4;
    await until(() => columnTexts(view, 2).join() === '4,0,4');
  });

  it('tell of their own row, wherever it has gone, until they are removed', () => {
    const [first, second] = probes(2);
    const model = tableOf([first], 'gain', 'double');
    const ranges = [];
    model.observe('valuesChanged', (change) => ranges.push(change.new));
    model.getValue([0], [0]);
    model.insertRows(0, [second]);
    first.gain = 5;
    model.removeRows(1);
    first.gain = 6;
    expect(ranges).to.eql([[[1], [], [1], [1]]]);
  });

  it('are observed only once they have been shown, whatever is sorted, filtered or exported', async () => {
    Probe.observed.clear();
    const view = await mountView({ dataModel: tableOf(probes(2000), 'gain') });
    await view.sortBy([0], 'descending');
    await view.filterBy('7');
    await view.exportCsv();
    expect(Probe.observed.size).to.be.within(20, 40);
  });

  itInChromium('neither keep their model alive, nor are kept by one that has let them go', async () => {
    const [kept, model] = [probes(1), tableOf(probes(1), 'gain')];
    const refs = (() => {
      const other = tableOf(kept, 'gain');
      for (const each of [model, other]) each.getValue([0], [0]);
      return [new WeakRef(other), new WeakRef(model.removeRows(0)[0])];
    })();
    expect(await collectGarbage(() => refs.every((ref) => !ref.deref()))).to.equal(true);
    expect([kept.length, model.getRowCount([])]).to.eql([1, 0]);
  });

  it('keep the selection with a child as their list of children changes', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => new Part({ name }));
    const root = new Part({ name: 'root', children: [b] });
    const view = await mountView({ dataModel: treeOf([root]), selectionType: 'row', selection: [[[0, 0], []]] });
    view.expand([0]);
    for (const [change, names, index] of [
      [() => root.children.unshift(a), 'a,b', 1],
      [() => root.children.reverse(), 'b,a', 0],
      [() => (root.children = [c, a, b]), 'c,a,b', 2],
      [() => root.children.shift(), 'a,b', 1],
      [() => view.dataModel.insertRows(0, [c], [0]), 'c,a,b', 2],
      [() => view.dataModel.removeRows(0, 2, [0]), 'b', 0],
    ]) {
      change();
      await settle();
      expect([namesIn(view).slice(1).join(), view.selection]).to.eql([names, [[[0, index], []]]]);
    }
  });

  it('show their children in order through any splices', async () => {
    const view = await mountView();
    const splice = fc.tuple(fc.nat(3), fc.nat(2), fc.array(fc.constantFrom(...'abcdef'), { maxLength: 2 }));
    const check = async (splices) => {
      const root = new Part({ name: 'root', children: [new Part({ name: 'm' })] });
      view.dataModel = treeOf([root]);
      view.expand([0]);
      await view.sortBy([]);
      for (const [index, count, names] of splices)
        root.children.splice(index, count, ...names.map((name) => new Part({ name })));
      const expected = ['root', ...root.children.map(({ name }) => name).sort()].join();
      await until(() => namesIn(view).join() === expected, expected);
    };
    await forAll(fc.array(splice, { maxLength: 4 }), check, { numRuns: 25 });
  });
});
