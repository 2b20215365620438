import { describeValue, type Trait } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import { Component } from '../components/component.js';
import { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { Container } from '../components/containers/container.js';
import { Viewport } from '../components/containers/viewport.js';
import { messageOf } from '../messages/errors.js';
import { NODE, PEEK } from '../scene/keys.js';
import { loadConstraints } from './constraints.js';
import { DEEPEST, HELPER_LISTS, isRecord, MOST_COMPONENTS, SceneError, type SceneDocument } from './format.js';
import { readDocument } from './read-document.js';
import { instantiate, registrationNamed, registrationOf, type Registration, type Saveable } from './registry.js';
import { savedTraits } from './saved-traits.js';
import { plainCopy, ValueReader } from './values.js';

interface Loaded {
  readonly component: Component;
  /** How many components it shows, itself included, and how deep they go. */
  readonly count: number;
  readonly height: number;
}

/** What is read once the whole scene has been built. */
interface Deferred {
  readonly path: readonly (string | number)[];
  readonly load: (root: Component) => void;
}

const MEMBERS = ['type', 'traits', 'state', 'key', 'components', 'shows', 'constraints', ...HELPER_LISTS];

function expectRecord(value: unknown): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new SceneError(`There should be an object, not ${describeValue(value)}.`);
}

function expectList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new SceneError(`There should be a list, not ${describeValue(value)}.`);
}

class SceneReader {
  /** Where in the document the reader is. After a failure, it says where that was. */
  readonly path: (string | number)[] = [];
  readonly #values: ValueReader;
  readonly #byKey = new Map<unknown, Loaded>();
  readonly #traits = new Map<Registration, ReadonlyMap<string, Trait>>();
  readonly #references: Deferred[] = [];
  readonly #states: Deferred[] = [];

  constructor(images: unknown) {
    this.#values = new ValueReader(images);
  }

  read(root: unknown, isYDown: boolean): Component {
    const { component } = this.#at('root', () => this.#place(root, 1));
    component[NODE].setYDown(isYDown);
    for (const { path, load } of [...this.#references, ...this.#states]) {
      this.path.splice(0, Infinity, ...path);
      load(component);
    }
    return component;
  }

  #at<Result>(step: string | number, read: () => Result): Result {
    this.path.push(step);
    const result = read();
    this.path.pop();
    return result;
  }

  #each<Result>(saved: Record<string, unknown>, member: string, read: (item: unknown) => Result): Result[] {
    return this.#at(member, () =>
      expectList(saved[member] ?? []).map((item, index) => this.#at(index, () => read(item))),
    );
  }

  #place(value: unknown, depth: number): Loaded {
    const saved = expectRecord(value);
    const loaded = 'ref' in saved ? this.#byKey.get(saved.ref) : depth <= DEEPEST && this.#component(saved, depth);
    if (loaded === undefined) throw new SceneError(`No component before this has the key ${describeValue(saved.ref)}.`);
    if (!loaded || depth + loaded.height - 1 > DEEPEST) throw new SceneError(`It is nested more than ${DEEPEST} deep.`);
    if (loaded.count > MOST_COMPONENTS) throw new SceneError(`It shows more than ${MOST_COMPONENTS} components.`);
    if ('key' in saved) this.#byKey.set(saved.key, loaded);
    return loaded;
  }

  #referredTo(value: unknown): Component | null {
    if (value === null) return null;
    const { ref } = expectRecord(value);
    const loaded = this.#byKey.get(ref);
    if (!loaded) throw new SceneError(`No component has the key ${describeValue(ref)}.`);
    return loaded.component;
  }

  #component(saved: Record<string, unknown>, depth: number): Loaded {
    const component = this.#object(saved);
    if (!(component instanceof Component)) throw new SceneError(`${describeValue(saved.type)} is not a component.`);
    const misplaced = [
      !(component instanceof Container) && 'components',
      !(component instanceof Viewport) && 'shows',
      !(component instanceof ConstraintsContainer) && 'constraints',
    ].find((member) => member && member in saved);
    if (misplaced) throw new SceneError(`${describeValue(saved.type)} cannot have "${misplaced}".`);

    for (const list of HELPER_LISTS) this.#helpers(component, saved, list);
    const inside = this.#each(saved, 'components', (child) => this.#place(child, depth + 1));
    if (component instanceof Container && 'components' in saved) {
      const children = inside.map((child) => child.component);
      if (children.some((child) => child.container) || new Set(children).size < children.length) {
        throw new SceneError('A component is in a container twice.');
      }
      component.components = children;
    }
    if (component instanceof Viewport && 'shows' in saved) {
      const shown = this.#at('shows', () => this.#place(saved.shows, depth + 1));
      component.component = shown.component;
      inside.push(shown);
    }
    if (component instanceof ConstraintsContainer && 'constraints' in saved) {
      component.layoutConstraints = this.#at('constraints', () =>
        loadConstraints(component, expectList(saved.constraints)),
      );
    }
    const count = inside.reduce((sum, child) => sum + child.count, 1);
    return { component, count, height: inside.reduce((most, child) => Math.max(most, child.height), 0) + 1 };
  }

  /** Of those that the constructor made, the ones that could have been saved give way to the saved ones. */
  #helpers(component: Component, saved: Record<string, unknown>, list: (typeof HELPER_LISTS)[number]): void {
    const made: readonly object[] = component[PEEK](list);
    if (made.length === 0 && !(list in saved)) return;
    const loaded = this.#each(saved, list, (item) => {
      const helper = this.#object(expectRecord(item));
      if (!(helper instanceof BaseTool)) throw new SceneError('There should be a tool or an overlay, not a component.');
      return Object.assign(helper, { component });
    });
    this.#at(list, () =>
      Reflect.set(component, list, [...made.filter((helper) => !registrationOf(helper)), ...loaded]),
    );
  }

  #object(saved: Record<string, unknown>): Saveable {
    const unknown = Object.keys(saved).find((member) => !MEMBERS.includes(member));
    if (unknown) throw new SceneError(`The format has no member ${describeValue(unknown)}.`);
    const registration = typeof saved.type === 'string' ? registrationNamed(saved.type) : undefined;
    if (!registration)
      throw new SceneError(`The type ${describeValue(saved.type)} is not built in, and has not been registered.`);
    const object = instantiate(registration);
    const traits = this.#traits.get(registration) ?? savedTraits(object, registration);
    this.#traits.set(registration, traits);

    this.#at('traits', () => {
      const values = expectRecord(saved.traits ?? {});
      const stranger = Object.keys(values).find((name) => !traits.has(name));
      if (stranger) throw new SceneError(`${registration.name} has no saved trait ${describeValue(stranger)}.`);
      // In the order declared, whatever a tool may have done to the order in the file.
      for (const [name, trait] of traits) {
        if (!Object.hasOwn(values, name)) continue;
        const load = () => Reflect.set(object, name, this.#referredTo(values[name]));
        if (trait.kind === 'component') this.#references.push({ path: [...this.path, name], load });
        else this.#at(name, () => Reflect.set(object, name, this.#values.read(trait, values[name])));
      }
    });
    if ('state' in saved) {
      this.#states.push({
        path: [...this.path, 'state'],
        load: (root) => registration.load?.(object, plainCopy(saved.state), root),
      });
    }
    return object;
  }
}

/**
 * Builds a new scene from what `sceneToJSON` gave, from its text, or from the bytes of a file. It touches
 * no scene that exists, so a document that is refused costs nothing.
 *
 * @throws SceneError that says what is wrong, and where.
 */
export function sceneFromJSON(source: SceneDocument | string | Uint8Array | ArrayBuffer): Component {
  const { root, images, yAxis } = readDocument(source);
  const reader = new SceneReader(images);
  try {
    return reader.read(root, yAxis === 'down');
  } catch (cause) {
    const steps = reader.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    const where = (steps.length > 12 ? [...steps.slice(0, 4), '…', ...steps.slice(-6)] : steps).join('').slice(1);
    throw new SceneError(`The scene cannot be read at ${where}. ${messageOf(cause)}`, { cause });
  }
}
