import { pageCommandStack } from '../elements/index.js';
import { describeValue, type HasTraits, type TraitChange } from '../traits/index.js';
import { closeDialogs, openDialogs } from './dom/dialogs.js';
import { findWidget } from './dom/find-widget.js';
import { describeElement } from './dom/tree.js';
import { GuiAssertionError, throwAll } from './errors.js';
import type { Class } from './target-registry.js';
import { watchUncaught } from './uncaught.js';
import { DEFAULT_TIMEOUT, inTime, settle, sleep, waitFor, type Truthy, type WaitOptions } from './waiting.js';

export interface ConditionOptions extends WaitOptions {
  /** What a time-out says was waited for. The default is the condition's source. */
  readonly description?: string;
}

/** Runs `body` while the changes of some traits, by name, are being listed. */
async function recording(
  object: HasTraits,
  names: readonly string[],
  body: (changes: ReadonlyMap<string, TraitChange[]>) => unknown,
): Promise<TraitChange[]> {
  const changes = new Map(names.map((name) => [name, [] as TraitChange[]]));
  const stops: (() => void)[] = [];
  try {
    for (const [name, list] of changes) stops.push(object.observe(name as '*', (change) => list.push(change)));
    await body(changes);
  } finally {
    for (const stop of stops) stop();
  }
  return [...changes.values()].flat();
}

function counted(name: string, changes: TraitChange[], count: number | undefined): TraitChange[] {
  if (count === undefined ? changes.length > 0 : changes.length === count) return changes;
  const values = changes.length > 0 ? `, to ${changes.map((change) => describeValue(change.new)).join(', ')}` : '';
  throw new GuiAssertionError(
    `The changes of ${describeValue(name)} should number ${count ?? 'at least 1'}, but there were ${changes.length}${values}.`,
  );
}

/**
 * Waits, counts changes and cleans up. Where Python's method is a context manager, the one here takes the body
 * as a function, `action`. Every wait has a time-out.
 *
 * @example
 * const gui = new GuiTestAssistant();
 * beforeEach(() => gui.setUp());
 * afterEach(() => gui.tearDown());
 */
export class GuiTestAssistant {
  readonly #timeout: number;
  readonly #cleanups: (() => unknown)[] = [];
  readonly #errors: unknown[] = [];
  /** The calls of `invokeLater` that have not been made. */
  readonly #later = new Set<Promise<void>>();
  #stopWatching: (() => void) | null = null;

  /** @param options The time-out of the waits that are given none. */
  constructor({ timeout = DEFAULT_TIMEOUT }: WaitOptions = {}) {
    this.#timeout = timeout;
  }

  /** Notes the state of the page, and starts to collect uncaught errors. */
  setUp(): void {
    this.#stopWatching ??= watchUncaught((error) => this.#errors.push(error));
    if (typeof document === 'undefined') return;
    const [dialogs, nodes] = [openDialogs(), new Set(document.body.childNodes)];
    this.addCleanup(() => pageCommandStack().clear());
    this.addCleanup(() => {
      for (const node of [...document.body.childNodes]) if (!nodes.has(node)) node.remove();
    });
    this.addCleanup(() => closeDialogs(dialogs));
  }

  /**
   * Lets what `invokeLater` put off begin, runs the clean-ups, last first, closes the test's dialogs, removes what it
   * added to the body, and clears the page's command stack. Only then does it throw what any of that threw, and the errors that nothing caught.
   */
  async tearDown(): Promise<void> {
    if (this.#later.size > 0) await Promise.all(this.#later);
    for (const cleanup of this.#cleanups.splice(0).reverse()) {
      try {
        await this.#run(cleanup, 'a clean-up');
      } catch (error) {
        this.#errors.push(error);
      }
    }
    await settle(1);
    this.#stopWatching?.();
    this.#stopWatching = null;
    throwAll(this.takeErrors());
  }

  /** Has `tearDown` call a function. */
  addCleanup(cleanup: () => unknown): void {
    this.#cleanups.push(cleanup);
  }

  /** The uncaught errors so far. They then do not fail `tearDown`. */
  takeErrors(): unknown[] {
    return this.#errors.splice(0);
  }

  /** Puts trusted markup or an element in the page until `tearDown`, and gives its first element, rendered. */
  async mount<Root extends Element = HTMLElement>(content: string | Root): Promise<Root> {
    const holder = document.body.appendChild(document.createElement('div'));
    this.addCleanup(() => holder.remove());
    if (typeof content === 'string') holder.innerHTML = content;
    else holder.append(content);
    await settle();
    return holder.firstElementChild as Root;
  }

  /** Calls a function in a later task, after those put off before it. What it throws fails `tearDown`. */
  invokeLater<Args extends unknown[]>(callable: (...args: Args) => unknown, ...args: Args): void {
    if (typeof callable !== 'function')
      throw new TypeError(`invokeLater takes a function, not ${describeValue(callable)}.`);
    const turn = Promise.all(this.#later)
      .then(() => sleep(0))
      .then(() => {
        this.#later.delete(turn);
        // It is not awaited, since it may last as long as a dialog does.
        new Promise((resolve) => resolve(callable(...args))).catch((error: unknown) => this.#errors.push(error));
      });
    this.#later.add(turn);
  }

  /** Assigns a trait, or fires an event, as `invokeLater` would. */
  setTraitLater(object: HasTraits, name: string, value: unknown): void {
    // An unknown name fails here, where the stack shows the test.
    object.observe(name as '*', () => undefined)();
    this.invokeLater(() => {
      if (name in object) Object.assign(object, { [name]: value });
      else object.fire(name as never, value);
    });
  }

  /** Runs `action`, and waits until the page has rendered and painted. */
  async eventLoop(action?: () => unknown, options?: WaitOptions): Promise<void> {
    await this.#run(action, 'the action', options);
    if (this.#later.size > 0) await Promise.all(this.#later);
    await this.#run(settle, 'rendering', options);
  }

  /** Waits for `condition` to give or promise something truthy, and gives that. */
  eventLoopUntilCondition<Value>(condition: () => Value, options: ConditionOptions = {}): Promise<Truthy<Value>> {
    return waitFor(condition, () => options.description ?? String(condition), options.timeout ?? this.#timeout);
  }

  /** The same, under the name that reads as an assertion. */
  async assertEventuallyTrueInGui(condition: () => unknown, options?: ConditionOptions): Promise<void> {
    await this.eventLoopUntilCondition(condition, options);
  }

  /** Runs `action`, and waits until each of the traits has changed or fired. Gives the changes. */
  eventLoopUntilTraitsChange(
    object: HasTraits,
    names: string | readonly string[],
    action?: () => unknown,
    options: WaitOptions = {},
  ): Promise<TraitChange[]> {
    return recording(object, [names].flat(), (changes) => {
      const missing = () => [...changes].flatMap(([name, list]) => (list.length > 0 ? [] : describeValue(name)));
      const what = () => `a change of ${missing().join(' and ')} on ${object.constructor.name}`;
      return this.#runUntil(action, () => missing().length === 0, what, options);
    });
  }

  /** Fails unless a trait changes, or with `count` does so that often, by the time that `action` has rendered. */
  async assertTraitChanges(
    object: HasTraits,
    name: string,
    action: () => unknown,
    { count, ...options }: WaitOptions & { readonly count?: number } = {},
  ): Promise<TraitChange[]> {
    return counted(name, await recording(object, [name], () => this.eventLoop(action, options)), count);
  }

  /**
   * Runs `action`, and waits until `condition` holds of the object. It fails unless a trait has changed by then, or
   * with `count` has done so that often.
   */
  async assertTraitChangesInEventLoop<Target extends HasTraits>(
    object: Target,
    name: string,
    condition: (object: Target) => unknown,
    action?: () => unknown,
    { count, description, ...options }: ConditionOptions & { readonly count?: number } = {},
  ): Promise<TraitChange[]> {
    const what = () => description ?? String(condition);
    const wait = () => this.#runUntil(action, () => condition(object), what, options);
    return counted(name, await recording(object, [name], wait), count);
  }

  async assertTraitDoesNotChange(object: HasTraits, name: string, action: () => unknown): Promise<void> {
    await this.assertTraitChanges(object, name, action, { count: 0 });
  }

  /** Runs `action`, and waits until an element has left the page. */
  deleteWidget(element: Element, action?: () => unknown, options: WaitOptions = {}): Promise<void> {
    return this.#runUntil(
      action,
      () => !element.isConnected,
      () => `the removal of ${describeElement(element)}`,
      options,
    );
  }

  /** The first element at or inside `start`, through shadow roots, of a class or a tag, that passes `test`. */
  findWidget<Found>(start: ParentNode, type: Class<Found>, test?: (element: Found) => unknown): Found | null;
  findWidget<Tag extends keyof HTMLElementTagNameMap>(
    start: ParentNode,
    type: Tag,
    test?: (element: HTMLElementTagNameMap[Tag]) => unknown,
  ): HTMLElementTagNameMap[Tag] | null;
  findWidget(start: ParentNode, type: Class<unknown> | string, test?: (element: never) => unknown): unknown {
    return findWidget(start, type, test);
  }

  async #run(action: (() => unknown) | undefined, what: string, { timeout = this.#timeout }: WaitOptions = {}) {
    await inTime(Promise.resolve(action?.()), () => `${what} to finish`, timeout);
  }

  /** An action may well outlast the wait, as opening a dialog does, so it matters only if it fails. */
  async #runUntil(
    action: (() => unknown) | undefined,
    isDone: () => unknown,
    what: () => string,
    options: WaitOptions,
  ) {
    const failures: unknown[] = [];
    let isWaiting = true;
    Promise.resolve(action?.()).catch((error: unknown) => (isWaiting ? failures : this.#errors).push(error));
    try {
      await waitFor(() => failures.length > 0 || isDone(), what, options.timeout ?? this.#timeout);
    } finally {
      isWaiting = false;
    }
    throwAll(failures);
  }
}
