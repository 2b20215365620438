import { expect } from 'chai';
import { CommandStack } from 'enable-elements/commands';
import { DataViewError, EditCellsCommand, inferDataModel, SortFilterDataModel } from 'enable-elements/data-view';
import { collectGarbage, itInChromium } from '../support/browser.js';
import { until } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { rejectionOf, turnsDuring } from './async.js';

const by = (index, direction = 'ascending') => ({ column: index < 0 ? [] : [index], direction });
const rowsOf = (model) => [...model.iterRows()].slice(1);
const valuesOf = (model, column = [0]) => rowsOf(model).map((row) => model.getValue(row, column));
const scrambled = (count) => Float64Array.from({ length: count }, (_, index) => Math.sin(index) * 1e6);

async function arranged(data, arrangement) {
  const model = new SortFilterDataModel({ source: inferDataModel(data), locale: 'en' });
  await model.arrange(arrangement);
  return model;
}

const tree = () => [
  { name: 'b', children: [{ name: 'z', children: [{ name: 'kelp' }] }, { name: 'y' }] },
  { name: 'c' },
  { name: 'a kelp', children: [{ name: 'x' }, { name: 'w' }] },
];

describe('SortFilterDataModel', () => {
  it('sorts text in natural order, whatever its case, and leaves the source alone', async () => {
    const data = ['a10', 'B1', 'a2', 'Été', 'A1', 'z', 'f'];
    expect(valuesOf(await arranged(data, { sortKeys: [by(0)] }))).to.eql(['A1', 'a2', 'a10', 'B1', 'Été', 'f', 'z']);
    expect(data[0]).to.equal('a10');
  });

  it('puts empty cells last in both directions, and numbers before text', async () => {
    const data = [null, 'b', 2, '', -Infinity, 'a', NaN, 10];
    expect(valuesOf(await arranged(data, { sortKeys: [by(0)] }))).to.eql([-Infinity, 2, 10, 'a', 'b', null, '', null]);
    expect(valuesOf(await arranged(data, { sortKeys: [by(0, 'descending')] }))).to.eql([
      'b',
      'a',
      10,
      2,
      -Infinity,
      null,
      '',
      null,
    ]);
  });

  it('sorts dates, and integers too long for a number', async () => {
    const dates = [new Date(5), new Date(-5), new Date(0)];
    expect(valuesOf(await arranged(dates, { sortKeys: [by(0)] })).map(Number)).to.eql([-5, 0, 5]);
    const long = [2n ** 60n + 1n, 2n ** 60n, -(2n ** 60n), -(2n ** 60n) - 1n];
    expect(valuesOf(await arranged(long, { sortKeys: [by(0)] }))).to.eql([long[3], long[2], long[1], long[0]]);
  });

  it('agrees with a stable comparison sort, on several columns', async () => {
    const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });
    const text = fc.string({ unit: fc.constantFrom(...'aAé0129 _-'), minLength: 1, maxLength: 3 });
    const row = fc.tuple(
      fc.option(fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -2, max: 2 }))),
      fc.option(text),
    );
    const keys = fc.array(fc.tuple(fc.nat(1), fc.constantFrom('ascending', 'descending')), {
      minLength: 1,
      maxLength: 2,
    });
    await forAll(
      fc.array(row, { minLength: 1, maxLength: 900, size: 'max' }),
      keys,
      async (data, sorts) => {
        const model = await arranged(data, { sortKeys: sorts.map((each) => by(...each)) });
        const order = (a, b, [index, direction]) => {
          const [x, y] = [data[a][index], data[b][index]];
          if (x === null || y === null) return (x === null) - (y === null);
          return (direction === 'ascending' ? 1 : -1) * (index === 1 ? compare(x, y) : (x > y) - (x < y));
        };
        const expected = [...data.keys()].sort((a, b) => sorts.reduce((result, key) => result || order(a, b, key), 0));
        expect(rowsOf(model).map((each) => model.toSourceRow(each)[0])).to.eql(expected);
      },
      { numRuns: 40 },
    );
  });

  it('sorts each level of a tree under its own parent', async () => {
    const model = await arranged(tree(), { sortKeys: [by(-1)] });
    expect(valuesOf(model, [])).to.eql(['a kelp', 'w', 'x', 'b', 'y', 'z', 'kelp', 'c']);
    expect([model.toSourceRow([1, 1, 0]), model.fromSourceRow([2, 0])]).to.eql([
      [0, 0, 0],
      [0, 1],
    ]);
  });

  it('filters a tree to the matches, what is under them and what leads to them', async () => {
    const model = await arranged(tree(), { filter: 'KELP' });
    expect([valuesOf(model, []), model.fromSourceRow([1])]).to.eql([['b', 'z', 'kelp', 'a kelp', 'x', 'w'], null]);
    await model.arrange({ filter: (source, row) => source.getValue(row, []) === 'w' });
    expect(valuesOf(model, [])).to.eql(['a kelp', 'w']);
  });

  it('keeps an edited row in place until asked, and undoes the right record', async () => {
    const data = [3, 1, 2];
    const [model, stack, changed] = [await arranged(data, { sortKeys: [by(0)] }), new CommandStack(), []];
    model.observe('valuesChanged', (change) => changed.push(change.new[0]));
    stack.push(new EditCellsCommand(model, [{ row: [0], column: [0], text: '9' }]));
    expect(valuesOf(model)).to.eql([9, 2, 3]);
    await model.arrange();
    stack.undo();
    expect([data, changed]).to.eql([
      [3, 1, 2],
      [[0], [2]],
    ]);
  });

  it('follows inserts, removals and new data in its source', async () => {
    const model = await arranged([{ n: 5 }, { n: 1 }, { n: 30 }], {
      sortKeys: [by(0)],
      filter: (source, row) => source.getValue(row, [0]) < 10,
    });

    model.source.insertRows(1, [{ n: 3 }, { n: 40 }]);
    model.source.removeRows(0);
    await until(() => valuesOf(model).join() === '1,3');
    model.source.data = [{ n: 8 }, { n: 50 }, { n: 7 }];
    await until(() => valuesOf(model).join() === '7,8');
  });

  it('sorts a million numbers in slices, showing the old order until it is done', async () => {
    const data = scrambled(1_000_000);
    const model = await arranged(data);
    const turns = await turnsDuring(async () => {
      const sorting = model.arrange({ sortKeys: [by(0)] });
      expect(model.getValue([1], [0])).to.equal(data[1]);
      await sorting;
    });
    expect(turns).to.be.above(1);
    expect(data.toSorted().every((value, index) => model.getValue([index], [0]) === value)).to.equal(true);
  });

  it('lets a later sort take over from an earlier one', async () => {
    const model = await arranged(scrambled(500_000));
    const earlier = model.arrange({ sortKeys: [by(0)] });
    model.arrange({ sortKeys: [by(0, 'descending')] });
    await earlier;
    expect(model.getValue([0], [0])).to.be.above(999_999);
  });

  it('refuses a wrong key or a filter that throws, and stays as it was', async () => {
    const model = await arranged([2, 1], { sortKeys: [by(0)] });
    expect(await rejectionOf(model.arrange({ sortKeys: [by(3)] }))).to.be.instanceOf(DataViewError);
    expect((await rejectionOf(model.arrange({ sortKeys: [by(0, 'up')] }))).message).to.contain('"up"');
    expect(await rejectionOf(model.arrange({ sortKeys: [], filter: () => JSON.parse('') }))).to.be.instanceOf(
      SyntaxError,
    );
    expect([valuesOf(model), model.sortKeys, model.filter]).to.eql([[1, 2], [by(0)], null]);
  });

  itInChromium('is not kept alive by its source', async () => {
    const source = inferDataModel([1]);
    const ref = new WeakRef(new SortFilterDataModel({ source }));
    expect([await collectGarbage(() => !ref.deref()), source.getRowCount([])]).to.eql([true, 1]);
  });
});
