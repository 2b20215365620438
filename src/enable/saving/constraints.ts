/**
 * A container's constraints, to and from JSON. Helpers and functions are saved as the plain constraints
 * that they make. A variable is `self.left`, a child's index and anchor such as `2.left`, or `v7`.
 */

import {
  expandConstraints,
  LayoutBox,
  LinearExpression,
  type LayoutVariable,
  type LinearConstraint,
  type Strength,
} from '../../layout/index.js';
import { describeValue } from '../../traits/index.js';
import { Component } from '../components/component.js';
import type { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { isRecord, MOST_CONSTRAINTS, SceneError, type SavedConstraint } from './format.js';

const RELATIONS = new Map<unknown, 'eq' | 'le' | 'ge'>([
  ['==', 'eq'],
  ['<=', 'le'],
  ['>=', 'ge'],
]);

function checkCount(count: number): void {
  if (count > MOST_CONSTRAINTS)
    throw new SceneError(`A container has ${count} constraints, and the most is ${MOST_CONSTRAINTS}.`);
}

export function saveConstraints(container: ConstraintsContainer): SavedConstraint[] {
  const free = new Map<LayoutVariable, string>();
  const nameOf = (variable: LayoutVariable) => {
    const { owner } = variable.box;
    if (owner === container) return `self.${variable.name}`;
    if (owner instanceof Component && owner.container === container)
      return `${container.indexOf(owner)}.${variable.name}`;
    const name = free.get(variable) ?? `v${free.size}`;
    free.set(variable, name);
    return name;
  };
  const constraints = expandConstraints(container, container.layoutConstraints);
  checkCount(constraints.length);
  return constraints.map(({ lhs, operator, rhs, strength }) => {
    const { terms, constant } = lhs.minus(rhs);
    return [
      Object.fromEntries([...terms].map(([variable, factor]) => [nameOf(variable), factor + 0])),
      constant + 0,
      operator,
      strength,
    ];
  });
}

export function loadConstraints(container: ConstraintsContainer, saved: readonly unknown[]): LinearConstraint[] {
  checkCount(saved.length);
  const helper = new LayoutBox(null, () => 'helper');
  const free = new Map<string, LinearExpression>();
  const variableNamed = (name: string) => {
    if (/^v\d+$/.test(name)) return free.get(name) ?? free.set(name, helper.variable(name)).get(name);
    const [, place, anchor] = /^(self|\d+)\.(left|bottom|layoutWidth|layoutHeight)$/.exec(name) ?? [];
    return (place === 'self' ? container : container.components[Number(place)])?.[anchor as 'left'];
  };
  return saved.map((entry) => {
    const [terms, constant, operator, strength] = Array.isArray(entry) ? (entry as unknown[]) : [];
    const relation = RELATIONS.get(operator);
    if (!isRecord(terms) || !relation) throw new SceneError(`${describeValue(entry)} is not a constraint.`);
    let sum = new LinearExpression(new Map()).plus(constant as number);
    for (const [name, factor] of Object.entries(terms)) {
      const variable = variableNamed(name);
      if (!variable)
        throw new SceneError(`A constraint names ${describeValue(name)}, which is not a variable of its container.`);
      sum = sum.plus(variable.times(factor as number));
    }
    return sum[relation](0).withStrength(strength as Strength);
  });
}
