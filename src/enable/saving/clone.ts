import { Color, Font, traitsOf } from '../../traits/index.js';
import { listComponents, type Components } from '../components/component-trait.js';
import { Component } from '../components/component.js';
import type { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { Container } from '../components/containers/container.js';
import { Viewport } from '../components/containers/viewport.js';
import { ComponentError, messageOf } from '../messages/errors.js';
import { outermost } from '../scene/frames.js';
import { NODE, PEEK } from '../scene/keys.js';
import { EditTool } from '../tools/edit-tool.js';
import { StepTool } from '../tools/step-tool.js';
import { loadConstraints, saveConstraints } from './constraints.js';
import { HELPER_LISTS } from './format.js';
import { registrationOf, type Saveable } from './registrations.js';

/** These are one object's own, or are copied in a way of their own. */
const NOT_COPIED = [
  'id',
  'eventState',
  'down',
  'activeTool',
  'controller',
  'component',
  'layoutConstraints',
  ...HELPER_LISTS,
];

/** Plain data, colours and fonts are copied. What is frozen, and any other object, such as an image, is shared. */
function copyOf(value: unknown, seen = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  if (value instanceof Color || value instanceof Font) return value.copy();
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  if (seen.has(value)) return seen.get(value);
  const copy = Array.isArray(value) ? [] : {};
  seen.set(value, copy);
  return Object.assign(
    copy,
    Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copyOf(item, seen)])),
  );
}

const isCopyable = (helper: object): helper is Saveable =>
  helper instanceof EditTool || helper instanceof StepTool || registrationOf(helper) !== undefined;

class Cloner {
  readonly #copies = new Map<unknown, Saveable>();
  /** What must wait until every copy has been made. */
  readonly #later: (() => void)[] = [];

  component(original: Component): Component {
    const known = this.#copies.get(original);
    if (known instanceof Component) return known;
    const copy = this.#object(original);
    copy[NODE].setYDown(original[NODE].isYDown);
    for (const list of HELPER_LISTS) this.#helpers(original, copy, list);
    if (
      original instanceof Container &&
      copy instanceof Container &&
      !registrationOf(original)?.omit?.includes('components')
    ) {
      copy.components = original.components.map((child) => this.component(child));
      if ('layoutConstraints' in original) {
        const panel = copy as ConstraintsContainer;
        panel.layoutConstraints = loadConstraints(panel, saveConstraints(original as ConstraintsContainer));
      }
    }
    if (original instanceof Viewport) this.#follow(copy, 'component', original.component);
    return copy;
  }

  finish(): void {
    for (const step of this.#later) step();
  }

  #follow(copy: Saveable, name: string, target: unknown): void {
    this.#later.push(() => Reflect.set(copy, name, this.#copies.get(target) ?? target));
  }

  /** One that the copy's constructor has made stands for the original's of the same class. */
  #helpers(original: Component, copy: Component, list: (typeof HELPER_LISTS)[number]): void {
    const made: object[] = [...copy[PEEK](list)];
    const added = (original[PEEK](list) as object[]).filter(isCopyable).flatMap((helper) => {
      const index = made.findIndex((each) => each.constructor === helper.constructor);
      const [twin] = index < 0 ? [] : (made.splice(index, 1) as Saveable[]);
      const clone = this.#object(helper, twin);
      return twin ? [] : Object.assign(clone, { component: copy });
    });
    if (added.length > 0) Reflect.set(copy, list, [...copy[PEEK](list), ...added]);
  }

  #object<Kind extends Saveable>(original: Kind, twin?: Kind): Kind {
    const registration = registrationOf(original);
    const copy = twin ?? make(original);
    const read = (object: Saveable, name: string): unknown =>
      object instanceof Component ? object[PEEK](name as 'id') : Reflect.get(object, name);
    for (const [name, { kind }] of traitsOf(original)) {
      // The functions of a tool that the constructor made are about the copy already.
      if (
        kind === 'event' ||
        (twin && kind === 'function') ||
        NOT_COPIED.includes(name) ||
        registration?.omit?.includes(name)
      )
        continue;
      const value = read(original, name);
      if (kind === 'component' || value instanceof Component) this.#follow(copy, name, value);
      else if (value !== read(copy, name))
        Reflect.set(copy, name, kind === 'image' || name === 'model' ? value : copyOf(value));
    }
    this.#copies.set(original, copy);
    if (registration?.save) {
      const owner = original instanceof Component ? original : original.component;
      const state = copyOf(registration.save(original));
      if (owner) this.#later.push(() => registration.load?.(copy, state, outermost(owner[NODE]).component));
    }
    return copy;
  }
}

function make<Kind extends Saveable>(original: Kind): Kind {
  try {
    return (registrationOf(original)?.create?.() as Kind | undefined) ?? new (original.constructor as new () => Kind)();
  } catch (cause) {
    const { name } = original.constructor;
    throw new ComponentError(
      `A ${name} cannot be copied. If its constructor needs arguments, give registerSceneClass a create(). ${messageOf(cause)}`,
      { cause },
    );
  }
}

/**
 * Copies of components, in the same order and in no container, with all that they hold and their built-in or
 * registered tools. A connector's copy joins the copies of its ends, where those are copied too. No `id` is copied.
 */
export function cloneComponents<Kind extends Component>(components: Kind | readonly Kind[]): Kind[];
export function cloneComponents(components: Components): Component[] {
  const cloner = new Cloner();
  const copies = listComponents('cloneComponents()', [components]).map((component) => cloner.component(component));
  cloner.finish();
  return copies;
}
