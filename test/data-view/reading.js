import { expect } from 'chai';
import { ReadTableError, readTable } from 'enable-elements/data-view';
import { rejectionOf } from './async.js';

/** Gives a function that fetches a fixture. */
export const fixture = (path) => async () =>
  (await fetch(new URL(`../fixtures/data-view/${path}`, import.meta.url))).blob();
export const awkward = (name) => fixture(`awkward/${name}`);
export const lines = (...each) => each.join('\n') + '\n';
export const day = (text) => new Date(text);

/** The columns by title, and the warnings. */
export async function read(source, options) {
  const warnings = [];
  const model = await readTable(source, { ...options, onWarning: (message) => warnings.push(message) });
  const valuesOf = (index) => Array.from({ length: model.getRowCount([]) }, (_, row) => model.getValue([row], [index]));
  return { table: Object.fromEntries(model.columns.map(({ title }, index) => [title, valuesOf(index)])), warnings };
}

/** Each case is `[name, source, columns, what the warnings must match if there are any, options]`. */
export function itReads(cases) {
  for (const [name, source, expected, warning, options] of cases) {
    it(`reads ${name}`, async () => {
      const { table, warnings } = await read(await (typeof source === 'function' ? source() : source), options);
      expect(Object.entries(table)).to.eql(Object.entries(expected));
      if (warning) expect(warnings.join('\n')).to.match(warning);
      else expect(warnings).to.eql([]);
    });
  }
}

export function itRefuses(cases) {
  for (const [name, source, message, options] of cases) {
    it(`refuses ${name}`, async () => {
      const error = await rejectionOf(readTable(await (typeof source === 'function' ? source() : source), options));
      expect(error).to.be.instanceOf(ReadTableError);
      expect(error.message).to.match(message);
    });
  }
}
