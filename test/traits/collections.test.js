import { expect } from 'chai';
import { CommandStack, SetTraitCommand } from 'enable-elements/commands';
import { AbstractDataModel, TextValue } from 'enable-elements/data-view';
import { editTraits } from 'enable-elements/elements';
import 'enable-elements/elements/data-view.js';
import { Box, registerSceneClass, sceneFromJSON, sceneToJSON } from 'enable-elements/enable';
import { bindPreference, Preferences, PreferencesError } from 'enable-elements/preferences';
import { ModalDialogTester } from 'enable-elements/testing';
import * as traits from 'enable-elements/traits';
import { reactive, toRaw } from 'vue/dist/vue.esm-browser.prod.js';
import { fc, forAll } from '../support/property.js';

const { colorTrait, HasTraits, instanceTrait, intTrait, mapTrait, setTrait, stringTrait, TraitError } = traits;

class Stock extends HasTraits.with({
  name: stringTrait(),
  counts: mapTrait(stringTrait(), intTrait(), { bolts: 40 }),
  tags: setTrait(stringTrait()),
}) {}

function changesOf(object, path) {
  const changes = [];
  object.observe(path, (change) => changes.push(change));
  return changes;
}

describe('map and set traits', () => {
  it('act as a Map and a Set do, and their changes are enough to keep a copy', () => {
    const edit = fc.tuple(fc.constantFrom('set', 'set', 'delete', 'clear'), fc.constantFrom('a', 'b', 'c'), fc.nat(2));
    forAll(fc.array(edit), (edits) => {
      const stock = new Stock({ counts: [] });
      const [map, set, mapCopy, setCopy] = [new Map(), new Set(), new Map(), new Set()];
      stock.observe('counts.items', ({ old, new: added }) => {
        expect(old).not.to.deep.equal(added);
        for (const key of old.keys()) mapCopy.delete(key);
        for (const entry of added) mapCopy.set(...entry);
      });
      stock.observe('tags.items', ({ old, new: added }) => {
        for (const item of old) setCopy.delete(item);
        for (const item of added) setCopy.add(item);
      });
      for (const [method, key, value] of edits) {
        const setMethod = method === 'set' ? 'add' : method;
        expect(stock.counts[method](key, value)).to.deep.equal(map[method](key, value));
        expect(stock.tags[setMethod](key)).to.deep.equal(set[setMethod](key));
      }
      expect([[...stock.counts], [...stock.tags], mapCopy, setCopy]).to.deep.equal([[...map], [...set], map, set]);
    });
  });

  it('refuse a wrong key, value or collection, and keep what they had', () => {
    const stock = new Stock();
    expect(() => stock.counts.set(1, 1)).to.throw(TraitError, "Stock.counts's key must be a string, not 1.");
    expect(() => stock.counts.set('bolts', 0.5)).to.throw(TraitError, "counts's value must be an integer");
    expect(() => stock.counts.getOrInsert('nuts', 'few')).to.throw(TraitError, '"few"');
    expect(() => stock.tags.add(null)).to.throw(TraitError, "tags's item");
    for (const counts of [{ a: 'x' }, ['ab'], [['a', 1, 2]], new Set(), new Date(), new Stock(), null]) {
      expect(() => (stock.counts = counts)).to.throw(TraitError, 'a map whose keys');
    }
    expect(() => (stock.tags = 'abc')).to.throw(TraitError, 'a set whose items');
    expect([[...stock.counts], stock.tags.size]).to.deep.equal([[['bolts', 40]], 0]);
    expect(() => setTrait(colorTrait())).to.throw(TraitError, 'identity');
    expect(() => setTrait(intTrait(), ['one'])).to.throw(TraitError, 'default');
  });

  it('share nothing with other instances, or with what was assigned', () => {
    const Theme = HasTraits.with({ colors: mapTrait(stringTrait(), colorTrait(), { ink: 'black' }) });
    new Theme().colors.get('ink').red = 1;
    expect(new Theme().colors.get('ink').red).to.equal(0);
    const stock = new Stock();
    const [before, changes] = [stock.counts, changesOf(stock, 'counts.items')];
    stock.counts = { bolts: 40 };
    stock.counts = JSON.parse('{"__proto__": 1}');
    before.clear();
    expect([changes.length, [...stock.counts], new Stock().counts.size]).to.deep.equal([1, [['__proto__', 1]], 1]);
  });

  it('can be changed while they are gone through, and hear of a value that is undefined', () => {
    const notes = new (HasTraits.with({
      by: mapTrait(traits.numberTrait(), traits.anyTrait(null), [
        [1, 1],
        [2, 2],
      ]),
    }))();
    const [changes, seen] = [changesOf(notes, 'by.items'), []];
    for (const key of notes.by.keys()) {
      seen.push(key);
      notes.by.delete(key);
      if (key === 1) notes.by.set(-0, undefined);
    }
    expect([seen, [...changes[1].new]]).to.deep.equal([[1, 2, 0], [[0, null]]]);
  });

  it('can be copied and cloned, and wrapped by Vue', () => {
    const stock = new Stock({ tags: ['a'] });
    const changes = changesOf(stock, 'counts.items');
    expect(structuredClone(stock.counts)).to.deep.equal(new Map([['bolts', 40]]));
    expect(new stock.tags.constructor(stock.tags).add(1).size).to.equal(2);
    reactive(stock.counts).set('nuts', 2);
    expect([changes.length, stock.counts.getOrInsert('nuts', 9)]).to.deep.equal([1, 2]);
    expect(reactive({ stock }).stock.counts).to.equal(toRaw(stock.counts));
    stock.tags = reactive(new Set(['b']));
    expect([...stock.tags]).to.deep.equal(['b']);
  });

  it('are followed to their values, and frozen inside one another', () => {
    const shop = new (HasTraits.with({
      rooms: mapTrait(intTrait(), instanceTrait(Stock)),
      groups: mapTrait(stringTrait(), setTrait(intTrait()), { odd: [1] }),
    }))();
    const [stock, changes] = [new Stock(), changesOf(shop, 'rooms.items.name')];
    shop.rooms.set(1, stock);
    stock.name = 'cellar';
    shop.rooms.delete(1);
    stock.name = 'attic';
    expect(changes.map(({ name }) => name)).to.deep.equal(['rooms.items', 'name', 'rooms.items']);
    expect(() => shop.groups.get('odd').add(3)).to.throw(TraitError, 'frozen');
  });

  it('come back, still observed, from a batch that fails and from an undo', () => {
    const [stock, stack] = [new Stock(), new CommandStack()];
    const changes = changesOf(stock, 'counts.items');
    expect(() => stock.batch(() => Object.assign(stock, { counts: {}, tags: 1 }))).to.throw(TraitError);
    stock.counts.set('nuts', 1);
    expect(changes).to.have.length(1);
    const held = stock.counts;
    stack.push(new SetTraitCommand(stock, 'counts', { pins: 3 }));
    held.clear();
    stock.counts.clear();
    stack.undo();
    expect(Object.fromEntries(stock.counts)).to.deep.equal({ bolts: 40, nuts: 1 });
    stack.redo();
    expect(Object.fromEntries(stock.counts)).to.deep.equal({ pins: 3 });
  });

  it('are restored when editTraits is cancelled', async () => {
    const stock = new Stock();
    await new ModalDialogTester(() => editTraits(stock)).openAndRun(async (tester) => {
      stock.counts.clear();
      stock.tags.add('new');
      await tester.close();
    });
    expect([[...stock.counts], [...stock.tags]]).to.deep.equal([[['bolts', 40]], []]);
  });

  it('are bound to preferences, which may be as Python or a person wrote them', () => {
    const [stock, next, preferences] = [new Stock(), new Stock(), new Preferences()];
    preferences.load("[s]\ncounts = {'nuts': 2}\ntags = a, b");
    for (const name of ['counts', 'tags']) bindPreference(stock, name, `s.${name}`, preferences);
    stock.counts.set('7', 1);
    stock.tags.delete('a');
    for (const name of ['counts', 'tags']) bindPreference(next, name, `s.${name}`, preferences);
    expect(JSON.stringify([next.counts, next.tags])).to.equal('[[["nuts",2],["7",1]],["b"]]');
    const keyed = new (HasTraits.with({ by: mapTrait(instanceTrait(Stock), intTrait()) }))();
    expect(() => bindPreference(keyed, 'by', 's.by', preferences)).to.throw(PreferencesError, 'text');
  });

  it('are saved with a scene', () => {
    class Chip extends Box.with({ pins: mapTrait(intTrait(), colorTrait()), tags: setTrait(stringTrait(), ['ic']) }) {}
    registerSceneClass('Chip', Chip);
    const chip = new Chip({ pins: [[8, 'red']] });
    chip.tags.clear();
    const loaded = sceneFromJSON(JSON.parse(JSON.stringify(sceneToJSON(chip))));
    expect([loaded.pins.get(8).hex(), loaded.tags.size]).to.deep.equal(['#FF0000FF', 0]);
  });

  it('let a model of a dictionary follow its data', async () => {
    const text = new TextValue();
    class DictModel extends AbstractDataModel.with({ data: mapTrait(stringTrait(), stringTrait()) }) {
      getColumnCount = () => 1;
      canHaveChildren = (row) => row.length === 0;
      getRowCount = (row) => (row.length === 0 ? this.data.size : 0);
      getValue = (row, column) => (row.length === 0 ? ['Keys', 'Values'] : [...this.data][row[0]])[column.length];
      getValueType = () => text;
    }
    const dataModel = new DictModel({ data: { one: 'uno' } });
    dataModel.observe('data.items', () => dataModel.fire('structureChanged'));
    const view = document.body.appendChild(Object.assign(document.createElement('data-view'), { dataModel }));
    await view.updateComplete;
    dataModel.data.set('two', 'dos').delete('one');
    await new Promise(requestAnimationFrame);
    await view.updateComplete;
    expect(view.shadowRoot.textContent).to.include('dos').and.not.include('uno');
    view.remove();
  });
});
