import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { expectAccessible } from '../../support/axe.js';
import { click, press, type } from '../../support/browser.js';
import { catches, cellAt, cursorOf, find, findAll, forest, mountView, numbers } from './driver.js';

async function search(properties, text) {
  const view = await mountView({ findable: true, ...properties });
  await view.whenSettled();
  view.focus();
  await press('Control+f');
  await type(text);
  await view.whenSettled();
  return view;
}

const statusOf = (view) => find(view, '[part=find] [role=status]').textContent;

async function step(view, key) {
  await press(key);
  await view.whenSettled();
  return view.cursor.map((index) => index.join('.')).join(':');
}

describe('finding', () => {
  it('leaves Ctrl+F to the browser until it is asked for', async () => {
    const view = await mountView({ data: catches() });
    const event = new KeyboardEvent('keydown', {
      key: 'f',
      ctrlKey: true,
      bubbles: true,
      cancelable: true,
      composed: true,
    });
    expect([find(view, '[role=grid]').dispatchEvent(event), find(view, '[part=find]')]).to.eql([true, null]);
  });

  it('marks matches, and goes round them in the order shown', async () => {
    const view = await search(
      { data: catches(), sortKeys: [{ column: [3], direction: 'descending' }], columnOrder: [[1]] },
      'EE',
    );
    expect(findAll(view, '[part=match]').map(({ textContent }) => textContent)).to.eql(Array(5).fill('ee'));
    expect([view.cursor, statusOf(view)]).to.eql([[[4], [0]], '1 of 5. Site: Reef']);
    await expectAccessible(view);
    const visited = [];
    for (const key of ['Enter', 'Enter', 'Enter', 'Enter', 'Enter', 'Shift+Enter', 'Shift+Enter'])
      visited.push(await step(view, key));
    expect(visited).to.eql(['2:1', '2:0', '1:1', '0:0', '4:0', '0:0', '1:1']);
    await press('Escape');
    expect([findAll(view, '[part=match]'), cursorOf(view)]).to.eql([[], [3, 0]]);
  });

  it('looks at the text that shows, in the rows and columns that do', async () => {
    const columns = [
      { key: 'kind', hidden: true },
      { key: 'mass', format: (mass) => `${mass} <cod>` },
    ];
    const view = await search({ data: catches(), columns, filter: 'reef' }, 'cod');
    expect([statusOf(view), cellAt(view, 0, 1).textContent]).to.eql(['1 of 2. Mass: 2.5 <cod>', '2.5 <cod>']);
    await type('z');
    await view.whenSettled();
    expect(statusOf(view)).to.equal('0 found');
  });

  it('opens the rows and groups that hide a match', async () => {
    const view = await search({ data: forest(), groupBy: ['height'] }, 'twig');
    expect([view.cursor, view.isExpanded([0, 0]), findAll(view, '[part=match]').length]).to.eql([
      [[0, 0, 0], []],
      true,
      1,
    ]);
  });

  it('keeps count through edits and arrivals, far down a long table', async () => {
    const view = await search({ dataModel: numbers(50_000), editable: true }, '49998');
    expect(statusOf(view)).to.equal('1 of 1. N: 49998');
    view.dataModel.insertRows(0, [149_998]);
    await view.whenSettled();
    expect([statusOf(view), await step(view, 'Enter')]).to.eql(['2 of 2. N: 49998', '0:0']);
    await click(cellAt(view, 0, 0));
    await type('7');
    expect([await step(view, 'F3'), statusOf(view)]).to.eql(['49999:0', '1 of 1. N: 49998']);
  });
});
