import { describeValue, type Trait } from '../../traits/index.js';
import { Component } from '../components/component.js';
import { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { Container } from '../components/containers/container.js';
import { Viewport } from '../components/containers/viewport.js';
import { componentName } from '../messages/component-name.js';
import { messageOf } from '../messages/errors.js';
import { FOLLOWS, NODE, PEEK } from '../scene/keys.js';
import { saveConstraints } from './constraints.js';
import {
  DEEPEST,
  FORMAT,
  HELPER_LISTS,
  SceneError,
  VERSION,
  type SavedComponent,
  type SavedObject,
  type SavedPlace,
  type SceneDocument,
} from './format.js';
import { instantiate, registrationOf, type Registration, type Saveable } from './registry.js';
import { savedTraits } from './saved-traits.js';
import { plainCopy, ValueWriter } from './values.js';

/** Without giving each of 100,000 components its own copy of every list and colour. */
function valueOf(object: Saveable, name: string): unknown {
  return object instanceof Component ? object[PEEK](name as 'id') : Reflect.get(object, name);
}

/** A value may be left out if it is the trait's default and the constructor leaves it so. */
interface Field {
  readonly name: string;
  readonly trait: Trait;
  readonly mayBeLeftOut: boolean;
}

/** These follow from a connector's route, and lag until it is next routed. A file that has them still opens. */
const DERIVED = ['x', 'y', 'width', 'height', 'rotateAngle'];

const isDefault = (trait: Trait, value: unknown) =>
  Object.is(value, trait.defaultValue) || (trait.equals?.(value, trait.defaultValue) ?? false);

class SceneWriter {
  readonly #saved = new Map<Component, SavedComponent>();
  readonly #fields = new Map<Registration, readonly Field[]>();
  #keys = 0;
  /** The traits that refer to components, which may come later in the scene. */
  readonly #references: { readonly saved: SavedObject; readonly name: string; readonly target: Component }[] = [];

  constructor(readonly values: ValueWriter) {}

  component(component: Component, depth: number): SavedComponent {
    if (depth > DEEPEST) throw new SceneError(`The scene is nested more than ${DEEPEST} deep.`);
    const registration = registrationOf(component);
    if (!registration) {
      const { name } = component.constructor;
      throw new SceneError(
        `The class ${name} cannot be saved until it is registered: registerSceneClass('${name}', ${name}).`,
      );
    }
    const saved: SavedComponent = this.#object(component, registration);
    this.#saved.set(component, saved);
    for (const list of HELPER_LISTS) {
      const helpers = (component[PEEK](list) as Saveable[]).flatMap((helper) => {
        const known = registrationOf(helper);
        return known ? [this.#object(helper, known)] : [];
      });
      if (helpers.length > 0) saved[list] = helpers;
    }
    if (component instanceof Viewport && component.component) saved.shows = this.#place(component.component, depth + 1);
    if (component instanceof Container && !registration.omit?.includes('components')) {
      saved.components = component.components.map((child) => this.#place(child, depth + 1));
      if (component instanceof ConstraintsContainer) saved.constraints = saveConstraints(component);
    }
    return saved;
  }

  /** A reference to a component outside the scene is left out. */
  resolveReferences(): void {
    for (const { saved, name, target } of this.#references)
      if (this.#saved.has(target)) (saved.traits ??= {})[name] = this.#place(target, 0);
  }

  #place(component: Component, depth: number): SavedPlace {
    const earlier = this.#saved.get(component);
    return earlier ? { ref: (earlier.key ??= this.#keys++) } : this.component(component, depth);
  }

  #object(object: Saveable, registration: Registration): SavedObject {
    const saved: SavedObject = { type: registration.name };
    let part = '';
    try {
      for (const { name, trait, mayBeLeftOut } of this.#fieldsOf(registration)) {
        const value = valueOf(object, (part = name));
        if (typeof value === 'function' && (trait.kind === 'route' || trait.kind === 'shape')) continue;
        if (trait.kind === 'component' && value instanceof Component)
          this.#references.push({ saved, name, target: value });
        else if (!mayBeLeftOut || !isDefault(trait, value))
          (saved.traits ??= {})[name] = this.values.write(trait, value);
      }
      part = 'state';
      if (registration.save) saved.state = plainCopy(registration.save(object));
    } catch (cause) {
      const owner = object instanceof Component ? componentName(object) : registration.name;
      throw new SceneError(`The ${part || 'class'} of ${owner} cannot be saved. ${messageOf(cause)}`, { cause });
    }
    return saved;
  }

  #fieldsOf(registration: Registration): readonly Field[] {
    let fields = this.#fields.get(registration);
    if (!fields) {
      const fresh = instantiate(registration);
      // A label's autoSize changes as its bounds are loaded, so it is always set again after them.
      const mayBeLeftOut = (name: string, trait: Trait) =>
        name !== 'autoSize' && isDefault(trait, valueOf(fresh, name));
      const traits = [...savedTraits(fresh, registration)].filter(
        ([name]) => !(FOLLOWS in fresh && DERIVED.includes(name)),
      );
      fields = traits.map(([name, trait]) => ({
        name,
        trait,
        mayBeLeftOut: mayBeLeftOut(name, trait),
      }));
      this.#fields.set(registration, fields);
    }
    return fields;
  }
}

export interface SaveSceneOptions {
  /** With `url`, an image that came from an address is saved as that address. The default, `embed`, holds every image. */
  readonly images?: 'embed' | 'url';
}

/**
 * A component and all inside it, as plain data for `JSON.stringify`. Tools and overlays are saved if
 * their class is built in or registered, without their functions and stacks.
 *
 * @throws SceneError for a component whose class is not registered, or a value that JSON cannot hold.
 */
export function sceneToJSON(root: Component, options?: SaveSceneOptions): SceneDocument {
  if (!((root as unknown) instanceof Component))
    throw new SceneError(`sceneToJSON() takes a component, not ${describeValue(root)}.`);
  const form = options?.images ?? 'embed';
  if (!['embed', 'url'].includes(form))
    throw new SceneError(`"images" must be "embed" or "url", not ${describeValue(form)}.`);
  const writer = new SceneWriter(new ValueWriter(form === 'url'));
  const saved = writer.component(root, 1);
  writer.resolveReferences();
  const { images } = writer.values;
  return {
    format: FORMAT,
    version: VERSION,
    ...(root[NODE].isYDown && { yAxis: 'down' }),
    root: saved,
    ...(images.length > 0 && { images }),
  };
}
