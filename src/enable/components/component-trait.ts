import { describeValue, type Trait } from '../../traits/index.js';
import { ComponentError } from '../messages/errors.js';
import { NODE } from '../scene/keys.js';
import type { Component } from './component.js';

/** Not `instanceof`: `Component` needs the tools' classes in order to be declared, and they need this. */
function isComponent(value: unknown): value is Component {
  return typeof value === 'object' && value !== null && NODE in value;
}

export const componentTrait: Trait<Component | null> = {
  kind: 'instance',
  accepts: 'a Component, or null',
  defaultValue: null,
  coerce: (value) => (value === null || isComponent(value) ? value : undefined),
};

/** One component or a list of them. A list needs no spreading, which fails past about 100,000 items. */
export type Components = Component | readonly Component[];

/** The distinct components among `given`. Anything else is refused in the name of `who`. */
export function listComponents(who: string, given: readonly Components[]): Component[] {
  // One at a time is the common case, and `flat` is slow.
  if (given.length === 1 && isComponent(given[0])) return [given[0]];
  const components = given.flat();
  for (const each of components) {
    if (!isComponent(each)) throw new ComponentError(`${who} takes components, not ${describeValue(each)}.`);
  }
  return components.length > 1 ? [...new Set(components)] : components;
}
