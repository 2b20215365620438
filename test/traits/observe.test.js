import { expect } from 'chai';
import {
  eventTrait,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  intTrait,
  listTrait,
  stringTrait,
  TraitError,
} from 'enable-elements/traits';
import { recordUncaught } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

class Part extends HasTraits.with({
  x: intTrait(),
  y: intTrait(),
  name: stringTrait(),
  sizes: listTrait(intTrait()),
  next: instanceTrait(() => Part),
  parts: instanceListTrait(() => Part),
  hit: eventTrait(),
}) {
  get at() {
    return [this.x, this.y];
  }
}

function record(object, path) {
  const changes = [];
  const stop = object.observe(path, (change) => changes.push(change));
  return { changes, stop, names: () => changes.map((change) => change.name) };
}

describe('observe', () => {
  it('tells of each change until stopped, and not of an equal value', () => {
    const part = new Part();
    const { changes, stop } = record(part, 'x');
    for (const x of [1, 1, 2]) part.x = x;
    stop();
    part.x = 3;
    expect(changes).to.eql([
      { object: part, name: 'x', old: 0, new: 1 },
      { object: part, name: 'x', old: 1, new: 2 },
    ]);
  });

  it('tells of every firing of an event', () => {
    const part = new Part();
    const { changes } = record(part, 'hit');
    for (const value of [4, 4, undefined]) part.fire('hit', value);
    expect(changes.map((change) => change.new)).to.eql([4, 4, true]);
    expect(() => part.fire('x', 1)).to.throw(TraitError, 'no event "x"');
  });

  it('follows a getter, and compares tuples by value', () => {
    const part = new Part();
    const { changes } = record(part, 'at');
    part.name = 'Other';
    part.y = 2;
    expect(changes).to.eql([{ object: part, name: 'at', old: [0, 0], new: [0, 2] }]);
  });

  it('moves along a dotted path as its objects are replaced', () => {
    const [root, first, second, leaf] = [new Part(), new Part(), new Part(), new Part()];
    const { names, stop } = record(root, 'next.next.x');
    root.next = first;
    first.next = leaf;
    leaf.x = 1;
    root.next = second;
    leaf.x = 2;
    second.next = leaf;
    leaf.x = 3;
    leaf.y = 3;
    stop();
    leaf.x = 4;
    expect(names()).to.eql(['next', 'next', 'x', 'next', 'next', 'x']);
  });

  it('covers every trait and event with *', () => {
    const root = new Part({ next: new Part() });
    const { names } = record(root, 'next.*');
    root.x = 1;
    root.next.y = 1;
    root.next.sizes.push(1);
    root.next.fire('hit');
    expect(names()).to.eql(['y', 'sizes.items', 'hit']);
  });

  it("follows a list's items as they come and go", () => {
    const [a, b] = [new Part(), new Part()];
    const root = new Part({ parts: [a] });
    const { changes } = record(root, 'parts.items.x');
    a.x = 1;
    root.parts[0] = b;
    a.x = 2;
    b.x = 3;
    expect(changes.map((change) => change.new)).to.eql([1, [b], 3]);
  });

  it('follows the items of an array that a getter gives', () => {
    class Shelf extends Part {
      get lastTwo() {
        return this.parts.slice(-2);
      }
    }
    const [a, b, c] = [new Part(), new Part(), new Part()];
    const shelf = new Shelf({ parts: [a, b] });
    const { changes } = record(shelf, 'lastTwo.items.x');
    a.x = 1;
    shelf.parts.push(c);
    a.x = 2;
    c.x = 3;
    expect(changes.map((change) => change.new)).to.eql([1, [b, c], 3]);
  });

  it('rejects a misspelt path', () => {
    const root = new Part({ next: new Part() });
    expect(() => root.observe('z', () => {})).to.throw(TraitError, 'no trait "z"');
    expect(() => root.observe('next.z', () => {})).to.throw(TraitError, 'no trait "z"');
    expect(() => root.observe('x.items', () => {})).to.throw(TraitError, 'Part.x has no traits');
    expect(() => root.observe('x')).to.throw(TraitError, 'must be a function');
  });

  it('reports an observer that throws, and still calls the others', () => {
    const errors = recordUncaught();
    const part = new Part();
    part.observe('x', () => JSON.parse('{'));
    const { changes } = record(part, 'x');
    part.x = 1;
    expect([errors.length, changes.length, part.x]).to.eql([1, 1, 1]);
  });

  it('does not call an observer that an earlier one stopped', () => {
    const part = new Part();
    part.observe('x', () => later.stop());
    const later = record(part, 'x');
    part.x = 1;
    expect(later.changes).to.eql([]);
  });

  it('sees a trait that a subclass redeclared as a field', () => {
    class Named extends Part {
      name = 'Named';
    }
    const part = new Named();
    const { changes } = record(part, 'name');
    part.name = 'Renamed';
    expect(changes).to.eql([{ object: part, name: 'name', old: 'Named', new: 'Renamed' }]);
  });
});

describe('batch', () => {
  it('tells of the net changes once all are made', () => {
    const part = new Part();
    const [all, at] = [record(part, '*'), record(part, 'at')];
    part.batch(() => Object.assign(part, { x: 5, name: 'Brief', y: 2 }, { x: 1, name: '' }));
    expect(all.changes.map((change) => [change.name, change.old, change.new])).to.eql([
      ['x', 0, 1],
      ['y', 0, 2],
    ]);
    expect(at.changes.map((change) => change.new)).to.eql([[1, 2]]);
  });

  it('keeps nothing when it throws', () => {
    const part = new Part();
    const { changes } = record(part, '*');
    expect(() => part.batch(() => Object.assign(part, { x: 1, sizes: [1], y: 'up' }))).to.throw(TraitError);
    expect([part.x, part.sizes, changes]).to.eql([0, [], []]);
  });
});

describe('a list trait', () => {
  it('copies what it is given, and lets go of a replaced list', () => {
    const given = [1];
    const part = new Part({ sizes: given });
    const replaced = part.sizes;
    const { names } = record(part, 'sizes.items');
    given.push(2);
    expect(part.sizes).to.eql([1]);
    part.sizes = [3];
    replaced.push(4);
    expect([part.sizes, names()]).to.eql([[3], ['sizes']]);
  });

  it('refuses a bad item or a gap, and changes nothing', () => {
    const { sizes } = new Part({ sizes: [1] });
    expect(() => sizes.push(2, 'three')).to.throw(TraitError, 'an integer, not "three"');
    expect(() => (sizes[5] = 2)).to.throw(RangeError, 'gaps');
    expect(() => delete sizes[0]).to.throw(RangeError, 'gaps');
    expect(JSON.stringify(sizes)).to.equal('[1]');
  });

  it('acts as an array does, and its changes replay to the same items', () => {
    const small = fc.integer({ min: -8, max: 8 });
    const methods = fc.constantFrom(
      'push',
      'pop',
      'shift',
      'unshift',
      'splice',
      'reverse',
      'copyWithin',
      'sort',
      'fill',
    );
    forAll(fc.array(fc.tuple(methods, fc.array(small, { maxLength: 4 })), { maxLength: 30, size: 'max' }), (calls) => {
      const [part, plain, mirror] = [new Part(), [], []];
      part.observe('sizes.items', (change) =>
        expect(mirror.splice(change.index, change.old.length, ...change.new)).to.eql(change.old),
      );
      for (const [method, given] of calls) {
        const args = { sort: [], fill: [7, ...given] }[method] ?? given;
        expect(part.sizes[method](...args)).to.eql(plain[method](...args));
        expect([part.sizes, mirror]).to.eql([plain, plain]);
      }
    });
  });
});
