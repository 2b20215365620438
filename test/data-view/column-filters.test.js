import { expect } from 'chai';
import {
  ColumnTableDataModel,
  DataViewError,
  DateValue,
  inferDataModel,
  readTable,
  SortFilterDataModel,
} from 'enable-elements/data-view';

/** The indices of the values that pass one filter. */
async function passing(values, operator, value, valueType) {
  const model = new SortFilterDataModel({
    source: new ColumnTableDataModel({ columns: [{ title: 'x', values, valueType }] }),
  });
  await model.arrange({ columnFilters: [{ key: 'x', operator, value }] });
  return Array.from({ length: model.getRowCount([]) }, (_, index) => model.toSourceRow([index])[0]);
}

const local = (text) => new Date(text);
const TABLES = {
  numbers: [
    [null, 0, 1, 2.5, NaN, -1, ''],
    ['=', 0, [1]],
    ['=', '2.5', [3]],
    ['!=', 0, [0, 2, 3, 4, 5, 6]],
    ['<', 1, [1, 5]],
    ['<=', 1, [1, 2, 5]],
    ['>', 0, [2, 3]],
    ['>=', 0, [1, 2, 3]],
    ['>', 'heavy', []],
    ['between', [0, 1], [1, 2]],
    ['between', [null, 0], [1, 5]],
    ['between', [1, 0], []],
    ['in', [0, null], [0, 1, 4, 6]],
    ['in', [], []],
    ['not-in', [0, 1, null], [3, 5]],
    ['empty', undefined, [0, 4, 6]],
    ['not-empty', undefined, [1, 2, 3, 5]],
    ['contains', '.5', [3]],
  ],
  texts: [
    [null, 'Straße', 'reef', 'Reef', 'a.c', '10', '9'],
    ['contains', 'STRASSE', [1]],
    ['contains', '.', [4]],
    ['not-contains', 'ee', [0, 1, 4, 5, 6]],
    ['starts-with', 're', [2, 3]],
    ['ends-with', 'F', [2, 3]],
    ['=', 'reef', [2]],
    ['in', ['Reef', 9], [3, 6]],
    ['>', 9, [5]],
  ],
  booleans: [
    [true, false, null, undefined, ''],
    ['=', false, [1]],
    ['in', [false], [1]],
    ['!=', true, [1, 2, 3, 4]],
  ],
  'long integers': [
    [2n ** 53n, 2n ** 53n + 1n, 5n],
    ['=', 2n ** 53n + 1n, [1]],
    ['in', ['9007199254740993', 5], [1, 2]],
    ['>', 5, [0, 1]],
  ],
  'single floats': [Float32Array.of(0.1, 0.2, 0.3), ['=', 0.1, [0]], ['<=', 0.2, [0, 1]], ['in', [0.3], [2]]],
  // A column of times is shown on the local clock, so that is the one that a day is counted on.
  times: [
    ['2024-03-30T23:59:59', '2024-03-31T00:00', '2024-03-31T23:59:59', '2024-04-01T00:00', 'never'].map(local),
    ['=', '2024-03-31', [1, 2]],
    ['<=', '2024-03-31', [0, 1, 2]],
    ['>', '2024-03-31', [3]],
    ['between', ['2024-03-31', '2024-03-31'], [1, 2]],
    ['>=', local('2024-03-31T23:59:59'), [2, 3]],
    ['in', ['2024-03-30', local('2024-04-01T00:00')], [0, 3]],
    ['empty', undefined, [4]],
  ],
};

describe('column filters', () => {
  for (const [kind, [values, ...cases]] of Object.entries(TABLES)) {
    it(`compare ${kind}`, async () => {
      const valueType = kind === 'times' ? new DateValue({ timeZone: 'local' }) : undefined;
      for (const [operator, value, expected] of cases)
        expect(await passing(values, operator, value, valueType), `${operator} ${value}`).to.eql(expected);
    });
  }

  it("go by what a file's text means, and by its titles", async () => {
    const model = new SortFilterDataModel({ source: await readTable('Site,Cover\nA,9%\nB,12.5%\nC,100%\n') });
    await model.arrange({ columnFilters: [{ key: 'Cover', operator: '>', value: 0.1 }] });
    expect([model.getRowCount([]), model.getValue([0], [0])]).to.eql([2, 'B']);
  });

  it('are refused with their cause, and those that there were stay', async () => {
    const model = new SortFilterDataModel({ source: inferDataModel([{ mass: 1 }, { mass: 5 }]) });
    await model.arrange({ columnFilters: [{ key: 'mass', operator: '>', value: 2 }] });
    for (const [filter, message] of [
      [{ key: 'mas', operator: '>', value: 1 }, 'No column has the key "mas". There are "mass".'],
      [{ key: 'mass', operator: '==', value: 1 }, 'operator "=="'],
      [{ key: 'mass', operator: '>' }, 'needs a value'],
      [{ key: 'mass', operator: '>', value: NaN }, 'needs a value'],
      [{ key: 'mass', operator: 'between', value: [1] }, '[low, high]'],
      [{ key: 'mass', operator: 'in', value: 1 }, 'a list of values'],
      ['mass > 1', '{ key, operator, value }'],
    ]) {
      const error = await model.arrange({ columnFilters: [filter] }).catch((each) => each);
      expect(error).to.be.instanceOf(DataViewError).with.property('message').that.includes(message);
    }
    expect(model.getRowCount([])).to.equal(1);
  });
});
