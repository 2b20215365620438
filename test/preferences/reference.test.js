import { expect } from 'chai';
import { Preferences, PreferencesError, PreferencesParseError, ScopedPreferences } from 'enable-elements/preferences';
import { loadFixture } from '../support/dom.js';
import { loaded, valuesOf } from './values.js';

const { cases } = await loadFixture('reference/preferences.json');
const ofKind = (kind) => cases.filter((each) => each.kind === kind).entries();
const rootOf = (node) => (node.parent ? rootOf(node.parent) : node);

function replay({ scopes, primaryScopeName, steps }) {
  const preferences = scopes
    ? new ScopedPreferences({ scopes: scopes.map((name) => new Preferences({ name })), primaryScopeName })
    : new Preferences();
  const fired = [];
  const listeners = [0, 1, 2].map(
    (number) =>
      (node, ...change) =>
        fired.push([number, rootOf(node).name, node.path, ...change]),
  );
  const call = ({ op, path, value, listener, inherit, default: fallback }) => {
    if (op.endsWith('Listener')) return preferences[op](listeners[listener], path);
    const result = preferences[op](path, op === 'set' ? value : { inherit, default: fallback });
    return op === 'node' ? result.path : Array.isArray(result) ? result.sort() : result;
  };
  for (const step of steps) {
    const label = JSON.stringify(step);
    fired.length = 0;
    if (step.result?.error) expect(() => call(step), label).to.throw(PreferencesError);
    else if ('result' in step) expect(call(step), label).to.eql(step.result);
    else call(step);
    if (step.op === 'set') expect(fired, label).to.eql(step.fired ?? []);
  }
}

describe('what Apptools does', () => {
  for (const [index, trace] of ofKind('trace')) it(`replays trace ${index}`, () => replay(trace));

  for (const [index, { values, text }] of ofKind('saved')) {
    it(`loads saved file ${index}, and its own copy of it`, () => {
      expect(valuesOf(loaded(text))).to.eql(new Map(values));
      expect(valuesOf(loaded(loaded(text).toIni()))).to.eql(new Map(values));
    });
  }

  for (const [index, { text, expect: expected }] of ofKind('typed')) {
    it(`reads typed file ${index}`, () => {
      if (expected.error) expect(() => loaded(text)).to.throw(PreferencesParseError);
      else expect(valuesOf(loaded(text))).to.eql(new Map(Object.entries(expected)));
    });
  }
});
