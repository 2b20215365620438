/**
 * A wrapper is a way to a target, not the target: it is followed afresh for each use, so that it outlives a
 * re-render, and can be made before its target exists.
 */

import { describeValue } from '../traits/index.js';
import type { InputDriver } from './driver.js';
import { InteractionNotSupported, LocationNotSupported, TargetNotFound, TargetNotReady } from './errors.js';
import { TargetById, TargetByName } from './locations.js';
import type { Query } from './queries.js';
import { syntheticDriver } from './synthetic/synthetic-driver.js';
import type { Rule, Rules, TargetRegistry } from './target-registry.js';
import { BUILT_IN } from './targets/built-in.js';
import { describeTarget } from './targets/kinds.js';
import { DEFAULT_TIMEOUT, settle, sleep } from './waiting.js';

export interface UITesterOptions {
  /** Tried in order, before the built-in support. */
  readonly registries?: readonly TargetRegistry[];
  /** Milliseconds to pause before each click, move and key, so that you can watch. */
  readonly delay?: number;
  /** Whether to wait for rendering before and after each interaction. The default is true. */
  readonly autoProcessEvents?: boolean;
  /** Where input comes from. The default is synthetic events. */
  readonly driver?: InputDriver;
  /** How many milliseconds a `Cell` waits for its data. The default is 10,000. */
  readonly timeout?: number;
}

/** Where a wrapper's target is found. */
class Way {
  constructor(
    readonly parent: UIWrapper,
    readonly location: object,
  ) {}
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

const namesOf = (rules: readonly Rule[]) => [...new Set(rules.map((each) => each.requestClass.name))].sort();

function describeRequest(request: unknown): string {
  if (typeof request === 'function') return `The class ${request.name}, without \`new\`,`;
  return request instanceof Object ? request.constructor.name : describeValue(request);
}

/** Something to act on, to ask about, or to look inside. */
export class UIWrapper<Target = unknown> {
  readonly registries: readonly TargetRegistry[];
  readonly driver: InputDriver;
  /** These three are as in `UITesterOptions`. A wrapper made from this one starts with their current values. */
  delay: number;
  autoProcessEvents: boolean;
  timeout: number;
  readonly #source: unknown;

  constructor(target: Target, options: UITesterOptions = {}) {
    if (target === null || target === undefined)
      throw new TargetNotFound(`There is nothing to wrap: the target is ${String(target)}.`);
    this.#source = target;
    this.registries = options.registries ?? [];
    this.driver = options.driver ?? syntheticDriver();
    this.delay = options.delay ?? 0;
    this.autoProcessEvents = options.autoProcessEvents ?? true;
    this.timeout = options.timeout ?? DEFAULT_TIMEOUT;
  }

  /** What is wrapped, found now. Past a location that has to wait, such as a `Cell`, use `resolve`. */
  get target(): Target {
    const source = this.#source;
    if (!(source instanceof Way)) return source as Target;
    const parent = new UIWrapper(source.parent.target, this);
    const solver = parent.#ruleFor('locations', source.location).respond;
    const isAsync = solver.constructor.name === 'AsyncFunction';
    const found = isAsync ? null : solver(parent as never, source.location as never);
    if (isAsync || isPromise(found)) {
      // Whatever it fails with, it will again when it is waited for.
      if (isPromise(found)) found.then(undefined, () => undefined);
      throw new TargetNotReady(
        `Finding a ${describeRequest(source.location)} takes time. Use \`await wrapper.resolve()\`.`,
      );
    }
    return parent.#checked(found instanceof UIWrapper ? found.target : found, source.location) as Target;
  }

  /** Finds what is wrapped, scrolling and waiting where a location needs it. */
  async resolve(): Promise<Target> {
    const source = this.#source;
    if (!(source instanceof Way)) return source as Target;
    const parent = new UIWrapper(await source.parent.resolve(), this);
    const found = await parent.#respond('locations', source.location);
    return parent.#checked(found instanceof UIWrapper ? await found.resolve() : found, source.location) as Target;
  }

  /** A wrapper of something inside. `LocationNotSupported` is thrown now if this target is there already. */
  locate(location: object): UIWrapper {
    const known = this.#peek();
    if (known) known.#ruleFor('locations', location);
    return new UIWrapper<unknown>(new Way(this, location), this);
  }

  findById(id: string): UIWrapper {
    return this.locate(new TargetById(id));
  }

  findByName(name: string): UIWrapper {
    return this.locate(new TargetByName(name));
  }

  /** Does what a person would, and waits for the page to show the result. */
  async perform(interaction: object): Promise<void> {
    if (this.autoProcessEvents) await settle(1);
    await this.#interact(interaction);
    if (this.autoProcessEvents) await settle();
  }

  /** Waits for rendering, and answers a query. */
  inspect<Result>(query: Query<Result>): Promise<Result>;
  inspect(query: object): Promise<unknown>;
  async inspect(query: object): Promise<unknown> {
    if (this.autoProcessEvents) await settle();
    return this.#interact(query);
  }

  /** Lists the interactions and the locations that the target supports. */
  help(): string {
    const wrapper = new UIWrapper(this.target, this);
    const section = (title: string, kind: keyof Rules) => [
      title,
      ...namesOf(wrapper.#rules(kind)).map((name) => `  ${name}`),
    ];
    return [
      describeTarget(wrapper.target),
      ...section('Interactions:', 'interactions'),
      ...section('Locations:', 'locations'),
    ].join('\n');
  }

  /**
   * Waits for `delay`.
   * @internal
   */
  async pause(): Promise<void> {
    if (this.delay > 0) await sleep(this.delay);
  }

  /** Vue wraps only objects tagged `Object`. A proxy would break private fields. */
  readonly [Symbol.toStringTag] = 'UIWrapper';

  /** A wrapper of the target itself, if that can be found without waiting. If not, using this one will say why. */
  #peek(): UIWrapper | null {
    try {
      return new UIWrapper<unknown>(this.target, this);
    } catch {
      return null;
    }
  }

  async #interact(interaction: object): Promise<unknown> {
    return new UIWrapper(await this.resolve(), this).#respond('interactions', interaction);
  }

  #respond(kind: keyof Rules, request: object): unknown {
    return this.#ruleFor(kind, request).respond(this as never, request as never);
  }

  #rules(kind: keyof Rules): Rule[] {
    const registries: Rules[] = [...this.registries, ...BUILT_IN];
    return registries.flatMap((registry) => registry[kind]).filter((each) => each.accepts(this.#source));
  }

  #ruleFor(kind: keyof Rules, request: object): Rule {
    const rules = this.#rules(kind);
    const found = rules.find((each) => request instanceof each.requestClass);
    if (found) return found;
    const NotSupported = kind === 'locations' ? LocationNotSupported : InteractionNotSupported;
    throw new NotSupported(describeTarget(this.#source), describeRequest(request), namesOf(rules));
  }

  #checked(found: unknown, location: object): unknown {
    if (found !== null && found !== undefined) return found;
    const values = Object.values(location).map(describeValue).join(', ');
    throw new TargetNotFound(
      `There is nothing at ${describeRequest(location)}(${values}) in ${describeTarget(this.#source)}.`,
    );
  }
}
