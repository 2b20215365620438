import { expect } from 'chai';
import {
  AbstractDataModel,
  FloatValue,
  inferDataModel,
  IntValue,
  KeyDataAccessor,
  readTable,
  RemoveRowsCommand,
  RowTableDataModel,
  SortFilterDataModel,
  writeCsv,
} from 'enable-elements/data-view';
import { recordUncaught, until } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const by = (index, direction = 'ascending') => ({ column: [index], direction });
const rowsOf = (model) => [...model.iterRows()].slice(1);
const valuesOf = (model, column = [0]) => rowsOf(model).map((row) => model.getValue(row, column));
const scramble = (id) => (id * 7919) % 10_007;
const readings = (start, length) =>
  Array.from({ length }, (_, at) => ({ id: start + at, level: scramble(start + at) }));
const isOdd = (model, row) => model.getValue(row, [1]) % 2 === 1;
const expectedIds = (data) =>
  data
    .filter(({ level }) => level % 2 === 1)
    .sort((a, b) => a.level - b.level)
    .map(({ id }) => id);

async function arranged(source, arrangement = { sortKeys: [by(1)], filter: isOdd }) {
  const model = new SortFilterDataModel({ source });
  await model.arrange(arrangement);
  return model;
}

/** Calls `tick` between every two slices of what `start` begins, and tells how often that was. */
async function feedDuring(start, tick) {
  let [isDone, ticks] = [false, 0];
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => isDone || (tick(ticks++), port2.postMessage(null));
  port2.postMessage(null);
  try {
    return [await start(), ticks];
  } finally {
    isDone = true;
  }
}

class CountingAccessor extends KeyDataAccessor {
  reads = 0;

  getValue(record) {
    this.reads++;
    return super.getValue(record);
  }
}

describe('a sort and a filter under a feed', () => {
  it('agree at once with those of a plain array, and say where each row went', async () => {
    const actions = fc.constantFrom('insert', 'insert', 'remove', 'scatter', 'copy', 'reverse');
    const step = fc.tuple(actions, fc.nat(9999), fc.oneof(fc.nat(5), fc.nat(700)));
    const check = async (steps, direction) => {
      let count = 0;
      const fresh = (length) =>
        readings((count += length) - length, length).map((each) => ({
          ...each,
          name: each.id % 5 ? `n${each.id % 23}` : null,
        }));
      const source = inferDataModel(fresh(600));
      const model = await arranged(source, { sortKeys: [by(2, direction)], filter: isOdd });
      let ids = valuesOf(model);
      model.observe('rowsMoved', ({ new: moves }) => {
        const [now, move] = [valuesOf(model), moves([]) ?? ((index) => index)];
        const places = new Map(now.map((id, index) => [id, index]));
        isFollowed &&= ids.every((id, index) => move(index) === (places.get(id) ?? -1));
        ids = now;
      });
      let isFollowed = true;
      for (const [action, a, b] of steps) {
        const { length } = source.data;
        if (action === 'insert' && length < 1300) source.insertRows(a % (length + 1), fresh(b));
        else if (action === 'remove') source.removeRows(a % (length + 1), Math.min(b, length - (a % (length + 1))));
        else if (action === 'scatter')
          new RemoveRowsCommand(
            source,
            [...source.data.keys()].filter((at) => (at + a) % (b + 2) === 0),
          ).do();
        else if (action === 'copy') source.updateData([...fresh(b % 7), ...structuredClone(source.data)]);
        else if (action === 'reverse') source.updateData(source.data.reverse());
        const rank = ({ name }) => (name === null ? 99 : (direction === 'ascending' ? 1 : -1) * name.slice(1));
        const expected = source.data.filter(({ level }) => level % 2 === 1).sort((x, y) => rank(x) - rank(y));
        expect([valuesOf(model).join(), ids.join(), isFollowed]).to.eql([
          expected.map(({ id }) => id).join(),
          valuesOf(model).join(),
          true,
        ]);
      }
    };
    await forAll(fc.array(step, { maxLength: 15, size: 'max' }), fc.constantFrom('ascending', 'descending'), check, {
      numRuns: 60,
    });
  });

  it('read only the rows that arrive, and none for a removal', async () => {
    const level = new CountingAccessor({ key: 'level' });
    const source = new RowTableDataModel({
      data: readings(0, 50_000),
      columnData: [new KeyDataAccessor({ key: 'id' }), level],
    });
    const model = await arranged(source);
    level.reads = 0;
    source.insertRows(7, readings(50_000, 100));
    for (let index = 0; index < 200; index++) source.removeRows(index * 100);
    await new Promise((resolve) => setTimeout(resolve));
    expect(level.reads).to.be.within(100, 200);
    expect(valuesOf(model)).to.eql(expectedIds(source.data));
  });

  it('place a new row rightly beside one that was edited and has stayed', async () => {
    const source = inferDataModel([10, 20, 30, 40, 50].map((level) => ({ level })));
    const model = await arranged(source, { sortKeys: [by(0)] });
    source.setValue([2], [0], 999);
    source.insertRows(0, [{ level: 45 }]);
    expect(valuesOf(model)).to.eql([10, 20, 999, 40, 45, 50]);
  });

  for (const [how, feed] of Object.entries({
    'rows come and go': (source, batch) => (source.insertRows(0, batch), source.removeRows(5000, 50)),
    'new arrays are given': (source, batch) => source.updateData([...source.data.slice(50), ...batch]),
  })) {
    it(`settle while ${how} between every two slices`, async () => {
      const source = inferDataModel(readings(0, 100_000));
      const [model, ticks] = await feedDuring(
        () => arranged(source),
        (tick) => feed(source, readings(100_000 + 100 * tick, 100)),
      );
      expect(ticks).to.be.above(0);
      expect(valuesOf(model).join()).to.equal(expectedIds(source.data).join());
    });
  }

  it('keep a flood of rows out of sight until it is placed, though not out of an export', async () => {
    const source = inferDataModel(readings(0, 100));
    const model = await arranged(source);
    source.insertRows(100, readings(100, 100_000));
    expect(valuesOf(model, [1]).every((level) => level % 2 === 1)).to.equal(true);
    expect(valuesOf(await readTable(await writeCsv(model))).join()).to.equal(expectedIds(source.data).join());
  });

  it('bring the rows that lead to a new match, and drop them with the last', async () => {
    const source = inferDataModel([{ name: 'a', children: [{ name: 'b', children: [] }] }, { name: 'kelp' }]);
    const model = await arranged(source, { filter: 'kelp' });
    source.insertRows(0, [{ name: 'eel' }], [0, 0]);
    expect(valuesOf(model, [])).to.eql(['kelp']);
    source.insertRows(0, [{ name: 'red kelp' }], [0, 0]);
    expect(valuesOf(model, [])).to.eql(['a', 'b', 'red kelp', 'kelp']);
    source.removeRows(0, 1, [0, 0]);
    expect(valuesOf(model, [])).to.eql(['kelp']);
  });

  it('show a new row that the filter throws for, and report that once', async () => {
    const [errors, source] = [recordUncaught(), inferDataModel([{ name: 'a' }, { name: 'b' }])];
    const model = await arranged(source, { filter: (each, row) => each.getValue(row, [0]).startsWith('a') });
    source.insertRows(2, [{ name: null }, { name: null }]);
    expect([valuesOf(model), errors.length]).to.eql([['a', null, null], 1]);
  });

  it('sort again when values were changed in place and the array is given again', async () => {
    const source = inferDataModel(readings(0, 30_000));
    const model = await arranged(source);
    source.data[20_000].level = -1;
    source.data[20_001].level = 99_999;
    source.updateData(source.data);
    await until(() => model.getValue([model.getRowCount([]) - 1], [0]) === 20_001);
    expect(valuesOf(model)).to.eql(expectedIds(source.data));
  });
});

describe('writeCsv while the table changes', () => {
  const linesOf = async (blob) => (await blob.text()).trim().split('\r\n').slice(1);
  const now = (model) => rowsOf(model).map((row) => `${model.getValue(row, [0])},${model.getValue(row, [1])}`);
  const edit = (source, tick) => source.setValue([source.getRowCount([]) - 1 - tick], [1], -tick);
  const feed = (source, tick) => {
    source.insertRows(3 * tick, [{ id: -tick, level: 1 }]);
    new RemoveRowsCommand(source, [tick, 30_000 + tick, 55_000]).do();
  };
  const records = () => inferDataModel(readings(0, 60_000));
  const file = () => readTable(`id,level\n${now(records()).join('\n')}`);

  for (const [title, make, change] of [
    ['records that are edited', records, edit],
    ['records that come and go', records, feed],
    ['fresh copies', records, (source, tick) => tick < 3 && source.updateData(readings(tick + 5, 60_000))],
    ['a file that is edited', file, edit],
    ['a file whose rows come and go', file, feed],
    ['columns that change places', file, (source, tick) => tick === 0 && source.columns.reverse()],
  ]) {
    it(`gives the moment of the call, or of a change in place, for ${title}`, async () => {
      const source = await make();
      const model = await arranged(source);
      const states = [now(model).join()];
      const start = () => {
        const writing = writeCsv(model);
        change(source, 0);
        if (title.includes('column')) states.push(now(model).join());
        return writing;
      };
      const [blob] = await feedDuring(start, (tick) => change(source, tick + 1));
      expect(states.includes((await linesOf(blob)).join())).to.equal(true);
    });
  }

  it("gives one moment of a model of the page's own, whose value types read more than their cell", async () => {
    class Offset extends FloatValue {
      getFullText(model, [row]) {
        return String(row === undefined ? 'N' : model.offset);
      }
    }
    const [offset, integer] = [new Offset(), new IntValue()];
    class Counter extends AbstractDataModel {
      offset = 0;
      getColumnCount = () => 2;
      canHaveChildren = (row) => row.length === 0;
      getRowCount = (row) => (row.length === 0 ? 60_000 : 0);
      getValue = () => this.offset;
      getValueType = (_, [column]) => (column === 1 ? offset : integer);
    }
    const model = new Counter();
    const [blob] = await feedDuring(
      () => writeCsv(model),
      () => (model.offset++, model.allValuesChanged()),
    );
    const lines = await linesOf(blob);
    expect([lines.length, new Set(lines.join().split(',')).size]).to.eql([60_000, 1]);
  });
});
