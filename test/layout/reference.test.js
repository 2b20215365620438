import { expect } from 'chai';
import { Component, ConstraintsContainer, sceneFromJSON, sceneToJSON } from 'enable-elements/enable';
import * as layout from 'enable-elements/layout';
import { loadFixture } from '../support/dom.js';

const { cases } = await loadFixture('reference/enable-layout.json');

function build(value, named) {
  if (value === null || typeof value === 'number') return value;
  if (typeof value === 'string') return value.split('.').reduce((object, name) => object[name], named);
  const each = (items) => items.map((item) => build(item, named));
  const { type, items, rows, anchor, amt, strength, when, lhs, op, rhs, ...options } = value;
  const sum = (terms) =>
    terms
      .map((term) => (Array.isArray(term) ? build(term[1], named).times(term[0]) : build(term, named)))
      .reduce((total, term) => total.plus(term), named.parent.left.times(0));

  let built;
  if (type === 'spacer') built = layout.spacer;
  else if (type.endsWith('Spacer'))
    built = new layout[type[0].toUpperCase() + type.slice(1)](amt, type === 'flexSpacer' ? options : strength);
  else {
    if (type === 'linear') built = sum(lhs)[{ '==': 'eq', '<=': 'le', '>=': 'ge' }[op]](sum(rhs));
    else built = layout[type](...(anchor ? [anchor] : []), ...(rows?.map(each) ?? each(items)), options);
    if (strength) built = built.withStrength(strength);
  }
  return when === undefined ? built : built.when(when);
}

function expectResults(container, results) {
  for (const { size, rects } of results) {
    container.bounds = size;
    for (const { id, rect } of container.components) {
      for (const [index, value] of rect.entries())
        expect(value, `${id}[${index}] at ${size}`).to.be.closeTo(rects[id][index], 1e-4);
    }
  }
}

describe('constraint layout, as recorded from Enable', () => {
  for (const { name, components, constraints, results } of cases) {
    it(`solves ${name}, and again after saving and loading`, () => {
      const children = Object.entries(components).map(([id, props]) => new Component({ id, ...props }));
      const parent = new ConstraintsContainer();
      parent.add(...children);
      const named = { parent, ...Object.fromEntries(children.map((child) => [child.id, child])) };
      parent.layoutConstraints = constraints.map((constraint) => build(constraint, named));
      expectResults(parent, results);
      expectResults(sceneFromJSON(JSON.stringify(sceneToJSON(parent))), results);
    });
  }
});
