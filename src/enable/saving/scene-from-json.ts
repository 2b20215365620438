import { describeValue, finish, type Trait, type Work } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import { Component } from '../components/component.js';
import { ConstraintsContainer } from '../components/containers/constraints-container.js';
import { Container } from '../components/containers/container.js';
import { Viewport } from '../components/containers/viewport.js';
import { messageOf } from '../messages/errors.js';
import { NODE, PEEK } from '../scene/keys.js';
import { loadConstraints } from './constraints.js';
import { DEEPEST, HELPER_LISTS, isRecord, MOST_COMPONENTS, SceneError, type SceneDocument } from './format.js';
import { readDocument, type CheckedDocument } from './read-document.js';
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

/** How many children are added between two pauses. */
const BATCH = 2048;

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

  #built = 0;

  constructor(
    private readonly document: CheckedDocument,
    private readonly onProgress?: (fraction: number) => void,
  ) {
    this.#values = new ValueReader(document.images);
  }

  *read(): Work<Component> {
    const { component } = yield* this.#placeAt('root', this.document.root, 1);
    component[NODE].setYDown(this.document.yAxis === 'down');
    for (const { path, load } of [...this.#references, ...this.#states]) {
      this.path.splice(0, Infinity, ...path);
      load(component);
      yield;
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

  *#placeAt(step: string | number, value: unknown, depth: number): Work<Loaded> {
    this.path.push(step);
    const saved = expectRecord(value);
    const loaded =
      'ref' in saved ? this.#byKey.get(saved.ref) : depth <= DEEPEST && (yield* this.#component(saved, depth));
    if (loaded === undefined) throw new SceneError(`No component before this has the key ${describeValue(saved.ref)}.`);
    if (!loaded || depth + loaded.height - 1 > DEEPEST) throw new SceneError(`It is nested more than ${DEEPEST} deep.`);
    if (loaded.count > MOST_COMPONENTS) throw new SceneError(`It shows more than ${MOST_COMPONENTS} components.`);
    if ('key' in saved) this.#byKey.set(saved.key, loaded);
    this.path.pop();
    return loaded;
  }

  #referredTo(value: unknown): Component | null {
    if (value === null) return null;
    const { ref } = expectRecord(value);
    const loaded = this.#byKey.get(ref);
    if (!loaded) throw new SceneError(`No component has the key ${describeValue(ref)}.`);
    return loaded.component;
  }

  *#component(saved: Record<string, unknown>, depth: number): Work<Loaded> {
    const component = this.#object(saved);
    if (!(component instanceof Component)) throw new SceneError(`${describeValue(saved.type)} is not a component.`);
    const misplaced = [
      !(component instanceof Container) && 'components',
      !(component instanceof Viewport) && 'shows',
      !(component instanceof ConstraintsContainer) && 'constraints',
    ].find((member) => member && member in saved);
    if (misplaced) throw new SceneError(`${describeValue(saved.type)} cannot have "${misplaced}".`);

    for (const list of HELPER_LISTS) this.#helpers(component, saved, list);
    const hasChildren = component instanceof Container && 'components' in saved;
    const inside = hasChildren ? yield* this.#fill(component, saved.components, depth) : [];
    if (component instanceof Viewport && 'shows' in saved) {
      const shown = yield* this.#placeAt('shows', saved.shows, depth + 1);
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

  *#fill(container: Container, saved: unknown, depth: number): Work<Loaded[]> {
    const inside: Loaded[] = [];
    this.path.push('components');
    for (const [index, child] of expectList(saved ?? []).entries()) {
      inside.push(yield* this.#placeAt(index, child, depth + 1));
      if (++this.#built % 32 > 0) continue;
      this.onProgress?.(this.#built / this.document.count);
      yield;
    }
    this.path.pop();
    // Many children then take the axis as they come, instead of all at once at the end.
    if (inside.length > BATCH) container[NODE].setYDown(this.document.yAxis === 'down');
    for (let at = 0; at === 0 || at < inside.length; at += BATCH) {
      const children = inside.slice(at, at + BATCH).map((child) => child.component);
      if (children.some((child) => child.container) || new Set(children).size < children.length) {
        throw new SceneError('A component is in a container twice.');
      }
      if (at === 0) container.components = children;
      else container.add(children);
      yield;
    }
    return inside;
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
  return finish(buildScene(readDocument(source)));
}

export function* buildScene(document: CheckedDocument, onProgress?: (fraction: number) => void): Work<Component> {
  const reader = new SceneReader(document, onProgress);
  try {
    return yield* reader.read();
  } catch (cause) {
    const steps = reader.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    const where = (steps.length > 12 ? [...steps.slice(0, 4), '…', ...steps.slice(-6)] : steps).join('').slice(1);
    throw new SceneError(`The scene cannot be read at ${where}. ${messageOf(cause)}`, { cause });
  }
}
