import type { Command } from '../../commands/index.js';
import type { Component } from '../components/component.js';
import { NODE } from '../scene/keys.js';
import { cancelDragOf } from './dragged.js';

/** Values by the names of their properties, which are assigned in order. */
export type Values = Readonly<Record<string, unknown>>;

export interface Change {
  readonly component: Component;
  /** What has the properties, if that is not the component. */
  readonly object?: object;
  readonly before: Values;
  readonly after: Values;
}

export const valuesOf = (object: object, names: readonly string[]): Values =>
  Object.fromEntries(names.map((name) => [name, Reflect.get(object, name) as unknown]));

/** The change that would give a component some values. */
export function changeOf(component: Component, after: Values): Change {
  cancelDragOf(component);
  return { component, before: valuesOf(component, Object.keys(after)), after };
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => isSame(item, b[index])));

/** Assigns properties of components. */
export class ChangesCommand implements Command {
  readonly #changes: readonly Change[];

  constructor(
    readonly name: string,
    changes: readonly Change[],
  ) {
    this.#changes = changes.filter(({ before, after }) => !isSame(Object.values(before), Object.values(after)));
  }

  get leavesNoStep(): boolean {
    return this.#changes.length === 0;
  }

  do(): void {
    this.#assign('after');
  }

  undo(): void {
    this.#assign('before');
  }

  #assign(which: 'before' | 'after'): void {
    for (const change of this.#changes) {
      Object.assign(change.object ?? change.component, change[which]);
      change.component[NODE].edited();
    }
  }
}
