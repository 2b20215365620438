import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { ArrayDataModel, inferDataModel } from 'enable-elements/data-view';
import { rejectionOf } from '../../data-view/async.js';
import { expectAccessible } from '../../support/axe.js';
import { click, doubleClick, holding, press } from '../../support/browser.js';
import { settle, until } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import {
  bodyRows,
  cellAt,
  columnTexts,
  CountingModel,
  focusedCell,
  forest,
  gridOf,
  mountView,
  rowAt,
  rowsInSight,
} from './driver.js';

const names = (view) => columnTexts(view, -1).join(' ');
const expanderOf = (view, row) => rowAt(view, row).querySelector('[part~=expander]');

/** A million rows, each with a million children. */
class HugeTree extends CountingModel {
  canHaveChildren(row) {
    return row.length < 2;
  }

  getRowCount(row) {
    this.reads++;
    return row.length < 2 ? this.rows : 0;
  }

  getValue(row, column) {
    return super.getValue(row.slice(-1), column);
  }
}

describe('a tree in <data-view>', () => {
  it('is a treegrid whose rows tell their level, place and state', async () => {
    const view = await mountView({ data: forest() });
    await click(expanderOf(view, 0));
    const states = bodyRows(view).map((row) =>
      [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded].join(),
    );
    expect([gridOf(view).role, gridOf(view).ariaRowCount, names(view)]).to.eql([
      'treegrid',
      '6',
      'Oak Limb Bough Fern Ash',
    ]);
    expect(states).to.eql(['1,1,3,true', '2,1,2,false', '2,2,2,', '1,2,3,', '1,3,3,false']);
    expect(expanderOf(view, 1).getBoundingClientRect().left).to.be.above(
      expanderOf(view, 0).getBoundingClientRect().left,
    );
    await expectAccessible(view);
    await doubleClick(cellAt(view, 0, 0));
    expect(names(view)).to.equal('Oak Fern Ash');
  });

  it('opens, closes and climbs with the keys of the treegrid pattern', async () => {
    const view = await mountView({ data: forest() });
    view.focus();
    for (const [keys, shown, focused] of [
      [['ArrowRight'], 'Oak Limb Bough Fern Ash', 'Oak'],
      [['ArrowRight'], 'Oak Limb Bough Fern Ash', '30'],
      [['ArrowLeft', 'ArrowDown', 'Enter', 'ArrowDown'], 'Oak Limb Twig Bough Fern Ash', 'Twig'],
      [['ArrowLeft'], 'Oak Limb Twig Bough Fern Ash', 'Limb'],
      [['ArrowLeft', 'ArrowLeft', 'ArrowLeft'], 'Oak Fern Ash', 'Oak'],
      [['*'], 'Oak Limb Bough Fern Ash Shoot', 'Oak'],
    ]) {
      await press(...keys);
      expect([names(view), focusedCell(view).textContent], keys.join()).to.eql([shown, focused]);
    }
  });

  it('remembers what was open and selected under a collapsed row, and moves the focus out of it', async () => {
    const view = await mountView({ data: forest() });
    view.expand([0, 0]);
    await settle();
    await click(cellAt(view, 1, 0));
    await holding(['Shift'], () => click(cellAt(view, 3, 0)));
    view.collapse([0]);
    await settle();
    expect([focusedCell(view).textContent, view.isExpanded([0]), view.isExpanded([0, 0])]).to.eql(['30', false, true]);
    expect(view.selection.map(([row]) => row)).to.eql([
      [0, 0],
      [0, 0, 0],
      [0, 1],
    ]);
    view.expand([0]);
    await settle();
    expect(bodyRows(view).map((row) => row.lastChild.ariaSelected === 'true')).to.eql([
      false,
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it('becomes a tree when a later row of a model can have children', async () => {
    class Late extends HugeTree {
      canHaveChildren(row) {
        return row.length === 0 || String(row) === '2';
      }
    }
    const view = await mountView({ dataModel: new Late(3) });
    await click(expanderOf(view, 2));
    expect([gridOf(view).role, names(view)]).to.eql(['treegrid', '0 1 2 0 1 2']);
  });

  it('keeps its expanders when the row headers are hidden', async () => {
    const view = await mountView({ data: forest() }, 'hide-row-headers');
    await click(expanderOf(view, 2));
    expect(bodyRows(view).map((row) => row.textContent)).to.eql(['30', '2', '20', '3']);
  });

  it('expands whatever hides a row that it scrolls to', async () => {
    const view = await mountView({
      dataModel: new ArrayDataModel({
        data: Float64Array.from({ length: 1e6 }, (_, index) => index),
        shape: [10_000, 10, 10],
      }),
    });
    view.scrollToItem([9000, 7], [9]);
    await settle();
    expect(cellAt(view, rowsInSight(view).at(-1), 9).textContent).to.equal('900079');
  });

  it('opens a row of a million children, among a million rows, by reading one screen', async () => {
    const dataModel = new HugeTree(1e6);
    const view = await mountView({ dataModel });
    view.expand([2]);
    view.expand([999_999]);
    await settle();
    expect([gridOf(view).ariaRowCount, names(view)]).to.eql(['3000001', '0 1 2 0 1 2 3 4 5 6 7']);
    expect(dataModel.reads).to.be.below(300);
  });

  it('sorts a large level in slices before it opens', async () => {
    const children = Array.from({ length: 400_000 }, (_, name) => ({ name }));
    const view = await mountView({ data: [{ name: 0, children }] });
    await view.sortBy([], 'descending');
    view.expand([0]);
    expect(view.isExpanded([0])).to.equal(false);
    await until(() => names(view).startsWith('0 399999 399998'));
  });

  it('shows and selects the same records as a plain list would, through any changes', async () => {
    const actions = ['expand', 'collapse', 'insert', 'remove', 'sort', 'filter', 'select', 'update'];
    const view = await mountView({ selectionType: 'row', style: 'width: 600px; height: 3000px' });
    await forAll(
      fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(999), fc.nat(999)), { maxLength: 25, size: 'max' }),
      async (steps) => {
        let count = 0;
        const make = (depth) => ({
          id: (++count * 37) % 1009,
          children: depth > 0 ? [make(depth - 1), make(depth - 1)] : [],
        });
        const model = inferDataModel([make(2), make(1), make(2)]);
        Object.assign(view, { filter: null, dataModel: model });
        const [open, chosen] = [new Set(), new Set()];
        let [sign, modulus] = [0, 1];
        const passes = (record) => record.id % modulus === 0 || record.children.some(passes);
        const listed = (records, isShown, isFree) =>
          records
            .filter((record) => isFree || passes(record))
            .sort((a, b) => sign * (a.id - b.id))
            .flatMap((record) => [
              record,
              ...(isShown(record) ? listed(record.children, isShown, isFree || record.id % modulus === 0) : []),
            ]);
        const kept = () => listed(model.data, () => true);
        const openToMatches = (records) => {
          for (const each of records.filter((record) => record.id % modulus !== 0 && passes(record))) {
            open.add(each);
            openToMatches(each.children);
          }
        };

        for (const [action, a, b] of steps) {
          const rows = [...model.iterRows()].slice(1);
          const row = rows[a % rows.length];
          const record = model.getRecord(row);
          if (action === 'sort') sign = (b % 3) - 1;
          if (action === 'filter') modulus = 1 + (b % 3);
          if (action === 'expand' && kept().includes(record)) {
            const opens =
              listed(
                record.children,
                () => false,
                row.some((_, depth) => model.getRecord(row.slice(0, depth + 1)).id % modulus === 0),
              ).length > 0;
            for (let depth = 1; depth < row.length + opens; depth++) open.add(model.getRecord(row.slice(0, depth)));
            view.expand(row);
          } else if (action === 'collapse') {
            open.delete(record);
            view.collapse(row);
          } else if (action === 'insert') model.insertRows(row.at(-1), [make(b % 2)], row.slice(0, -1));
          else if (action === 'remove' && model.getRowCount(row.slice(0, -1)) > 1)
            model.removeRows(row.at(-1), 1, row.slice(0, -1));
          else if (action === 'update') model.updateData(model.data.toReversed());
          else if (action === 'sort') await view.sortBy(sign ? [] : null, sign > 0 ? 'ascending' : 'descending');
          else if (action === 'filter')
            await view.filterBy(modulus > 1 ? (source, each) => source.getValue(each, []) % modulus === 0 : null);
          else if (action === 'select') view.selection = [...view.selection, [row, []]];
          if (action === 'select') chosen.add(record);
          if (action === 'filter') openToMatches(model.data);
          for (const set of [open, chosen]) for (const each of set) if (!kept().includes(each)) set.delete(each);

          const expected = listed(model.data, (each) => open.has(each))
            .map(({ id }) => id)
            .join(' ');
          const selected = kept()
            .filter((each) => chosen.has(each))
            .map(({ id }) => id)
            .join(' ');
          const state = () => `${names(view)} | ${view.selection.map(([each]) => model.getRecord(each).id).join(' ')}`;
          await view.updateComplete;
          // On a busy machine, arranging the rows again can take more than one slice.
          await until(() => state() === `${expected} | ${selected}`, `${expected} | ${selected}, not ${state()}`);
        }
      },
      { numRuns: 60, endOnFailure: true },
    );
  });
});

describe('a filter on a tree in <data-view>', () => {
  it('opens the rows that lead to its matches, and not the matches themselves', async () => {
    const view = await mountView({ data: forest() });
    await view.sortBy([], 'descending');
    await view.filterBy('limb');
    expect(columnTexts(view, -1)).to.eql(['Oak', 'Limb']);
    await view.filterBy('twig');
    expect(columnTexts(view, -1)).to.eql(['Oak', 'Limb', 'Twig']);
    view.collapse([0]);
    await view.sortBy([0]);
    expect(columnTexts(view, -1)).to.eql(['Oak']);
  });

  it('opens no more than a thousand', async () => {
    const view = await mountView({
      data: Array.from({ length: 1500 }, () => ({ name: 'a', children: [{ name: 'b' }] })),
    });
    await view.filterBy('b');
    expect([view.isExpanded([999]), view.isExpanded([1000])]).to.eql([true, false]);
  });

  it('is refused, as an export is, for data that contains itself', async () => {
    const data = { name: 'a' };
    const view = await mountView({ data: Object.assign(data, { self: data }) });
    for (const action of [() => view.filterBy('zz'), () => view.exportCsv()]) {
      expect((await rejectionOf(action())).message).to.match(/nested more than 500 deep/);
    }
  });
});
