import { expect } from 'chai';
import {
  anyTrait,
  booleanTrait,
  coercing,
  enumTrait,
  eventTrait,
  functionTrait,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  intTrait,
  listTrait,
  nullable,
  numberTrait,
  rangeTrait,
  stringTrait,
  TraitError,
  traitsOf,
  tupleTrait,
} from 'enable-elements/traits';
import { reactive, ref } from 'vue/dist/vue.esm-browser.prod.js';
import { bytesEach, collectGarbage, itInChromium } from '../support/browser.js';

class Coil extends HasTraits.with({ turns: intTrait(10, { minimum: 1 }) }) {}

class Probe extends HasTraits.with({
  name: stringTrait('Probe', { label: 'Title' }),
  on: booleanTrait(),
  gain: rangeTrait(0, 10, 1),
  offset: numberTrait(),
  mode: enumTrait(['ac', 'dc']),
  channel: nullable(intTrait()),
  port: coercing(intTrait(80), Number),
  at: tupleTrait([numberTrait(), stringTrait('m')]),
  tags: listTrait(stringTrait(), ['new']),
  coil: instanceTrait(Coil, { create: () => new Coil() }),
  next: instanceTrait(() => Probe),
  spares: instanceListTrait(() => Probe),
  format: functionTrait(),
  note: anyTrait(null),
  tripped: eventTrait(),
}) {
  get percent() {
    return this.gain * 10;
  }
  set percent(value) {
    this.gain = value / 10;
  }
  get caption() {
    return `${this.name} ×${this.gain}`;
  }
}

describe('HasTraits', () => {
  it('starts from the defaults, and takes traits and setters as options', () => {
    const probe = new Probe({ percent: 50, name: 'Left', mode: undefined });
    expect([probe.name, probe.gain, probe.mode, probe.channel, probe.at]).to.eql(['Left', 5, 'ac', null, [0, 'm']]);
    expect(new Probe().name).to.equal('Probe');
  });

  it('rejects an unknown option, and lists the known ones', () => {
    expect(() => new Probe({ gian: 2 })).to.throw(TraitError, /^Probe has no trait "gian".* gain, /);
    expect(() => new Probe({ constructor: 2 })).to.throw(TraitError, '"constructor"');
    expect(() => new Probe(JSON.parse('{"__proto__": {}}'))).to.throw(TraitError, '"__proto__"');
    expect(() => new Probe({ caption: '' })).to.throw(TraitError, 'cannot be set');
    expect(() => new Probe({ tripped: true })).to.throw(TraitError, 'cannot be set');
    expect(() => new Probe('Left')).to.throw(TraitError, 'an object of options');
  });

  for (const [name, value, message] of [
    ['name', 3, 'Probe.name must be a string, not 3.'],
    ['on', 'true', 'true or false, not "true"'],
    ['gain', 10.5, 'a finite number from 0 to 10, not 10.5'],
    ['offset', NaN, 'a finite number, not NaN'],
    ['offset', undefined, 'not undefined'],
    ['mode', 'rf', 'one of "ac", "dc", not "rf"'],
    ['channel', 1.5, 'an integer, or null'],
    ['port', 'http', 'an integer, not "http"'],
    ['at', [1, 2], '[a finite number, a string], not [1, 2]'],
    ['tags', ['a', 1], 'each a string, not ["a", 1]'],
    ['coil', null, 'an instance of Coil, not null'],
    ['next', new Coil(), 'an instance of Probe, or null, not an instance of Coil'],
    ['spares', [null], 'each an instance of Probe'],
    ['format', Object.create(null), 'a function, or null, not an object'],
  ]) {
    it(`refuses a bad ${name} with "${message}", and keeps its value`, () => {
      const probe = new Probe();
      const before = probe[name];
      expect(() => (probe[name] = value)).to.throw(TraitError, message);
      expect(probe[name]).to.equal(before);
    });
  }

  it('gives the reason that a conversion threw', () => {
    const Site = HasTraits.with({ size: coercing(intTrait(), JSON.parse) });
    expect(new Site({ size: '4' }).size).to.equal(4);
    expect(() => new Site({ size: '{' }))
      .to.throw(TraitError)
      .with.property('cause')
      .that.is.instanceOf(SyntaxError);
  });

  it('rejects a wrong declaration where it is written', () => {
    expect(() => rangeTrait(0, 1, 2)).to.throw(TraitError, 'default must be');
    expect(() => listTrait(intTrait(), ['a'])).to.throw(TraitError, 'default must be');
    expect(() => HasTraits.with({ name: 'Left' })).to.throw(TraitError, 'stringTrait()');
    expect(() => HasTraits.with({ observe: stringTrait() })).to.throw(TraitError, '"observe"');
  });

  it('shares no mutable default between instances', () => {
    const [a, b] = [new Probe(), new Probe()];
    a.tags.push('used');
    a.coil.turns = 3;
    expect([a.tags, b.tags, a.coil.turns, b.coil.turns]).to.eql([['new', 'used'], ['new'], 3, 10]);
  });

  it('lets a subclass change a default and add traits', () => {
    class Hot extends Probe.with({ gain: rangeTrait(0, 100, 50), heat: numberTrait() }) {}
    expect([new Hot({ heat: 1 }).gain, new Probe().gain]).to.eql([50, 1]);
    expect(() => new Probe({ heat: 1 })).to.throw(TraitError);
  });

  it('describes its traits, in order', () => {
    const traits = traitsOf(new Probe());
    expect([...traits.keys()].slice(0, 3)).to.eql(['name', 'on', 'gain']);
    expect(traits.get('name').label).to.equal('Title');
    expect(traits.get('gain')).to.include({ kind: 'number', minimum: 0, maximum: 10 });
    expect(traits.get('mode').values).to.eql(['ac', 'dc']);
  });

  it("is left unwrapped by Vue's ref() and reactive()", () => {
    const probe = new Probe();
    expect(ref(probe).value).to.equal(probe);
    expect(reactive({ probe }).probe).to.equal(probe);
  });

  it('calls traitChanged for assignments, lists and deep values, but not for options', () => {
    const seen = [];
    class Meter extends Probe.with({ coil: instanceTrait(Coil, { deep: true }) }) {
      traitChanged(name, change) {
        seen.push(`${name} ${change.name}`);
      }
    }
    const [first, second] = [new Coil(), new Coil()];
    const meter = new Meter({ percent: 20, coil: first });
    first.turns = 2;
    meter.tags.pop();
    meter.coil = second;
    first.turns = 3;
    expect(seen).to.eql(['coil turns', 'tags tags.items', 'coil coil']);
  });

  itInChromium('is not kept alive by a deep value that it shares', async () => {
    const Meter = HasTraits.with({ coil: instanceTrait(Coil, { deep: true }) });
    const coil = new Coil();
    const meter = new WeakRef(new Meter({ coil }));
    expect(await collectGarbage(() => !meter.deref())).to.equal(true);
    coil.turns = 2;
  });

  itInChromium('pays nothing for the traits that it leaves alone', async () => {
    expect(await bytesEach(() => Array.from({ length: 50_000 }, () => new Probe({ gain: 2 })), 50_000)).to.be.within(
      8,
      80,
    );
  });
});
