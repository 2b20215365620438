/** The classes that can be saved. `registry.ts` fills this in, and a page that only copies components needs none of that. */

import type { BaseTool } from '../components/base-tool.js';
import type { Component } from '../components/component.js';

export type Saveable = Component | BaseTool;

export interface SceneClassOptions<Instance> {
  /** Makes an instance to load into. The default calls the constructor with no arguments. */
  create?(): Instance;
  /** Traits to leave out. `components` leaves out the children, for a container that makes its own. */
  readonly omit?: readonly string[];
  /** Gives, as JSON, whatever is not in a trait. */
  save?(instance: Instance): unknown;
  /** Takes what `save` gave. It is called once the whole scene has been built, so it can look up other components. */
  load?(instance: Instance, state: unknown, root: Component): void;
}

export type SceneClass<Instance = Saveable> = new (...args: never[]) => Instance;

export interface Registration extends SceneClassOptions<Saveable> {
  readonly name: string;
  readonly type: SceneClass;
}

const byName = new Map<string, Registration>();
const byClass = new Map<unknown, Registration>();

export function register(registration: Registration): void {
  byName.set(registration.name, registration);
  byClass.set(registration.type, registration);
}

export const registrationOf = (object: object) => byClass.get(object.constructor);
export const registrationNamed = (name: string) => byName.get(name);
export const instantiate = (registration: Registration) => registration.create?.() ?? new registration.type();
