import { describeValue } from '../traits/index.js';
import { isElement, viewOf } from './dom/tree.js';
import type { UIWrapper } from './ui-wrapper.js';

export type Class<Instance> = abstract new (...args: never[]) => Instance;

type Respond<Target, Request> = (wrapper: UIWrapper<Target>, request: Request) => unknown;

/** How one class of interaction or location is answered for some targets. */
export interface Rule {
  readonly accepts: (target: unknown) => boolean;
  readonly requestClass: Class<object>;
  readonly respond: Respond<never, never>;
}

/** The rules of a registry. Of those that apply, the first is used. */
export interface Rules {
  readonly interactions: readonly Rule[];
  readonly locations: readonly Rule[];
}

export function rule<Target, Request extends object>(
  accepts: (target: unknown) => target is Target,
  requestClass: Class<Request>,
  respond: Respond<Target, Request>,
): Rule {
  return { accepts, requestClass, respond };
}

/** `instanceof`, which also takes an element of another frame for one of the browser's class of the same name. */
export function isInstance<Instance>(value: unknown, type: Class<Instance>): value is Instance {
  const isNative = isElement(value) && Reflect.get(globalThis, type.name) === type;
  const twin = isNative ? (Reflect.get(Object(viewOf(value)) as object, type.name) as typeof type | undefined) : null;
  return value instanceof type || value instanceof (twin ?? type);
}

const depthOf = (type: object | null): number => (type ? 1 + depthOf(Reflect.getPrototypeOf(type)) : 0);

interface ClassRule extends Rule {
  readonly targetClass: Class<unknown>;
}

function register(rules: ClassRule[], given: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(given)) {
    if (typeof value !== 'function')
      throw new TypeError(`${name} must be a class or a function, not ${describeValue(value)}.`);
  }
  const [targetClass, requestClass, respond] = Object.values(given) as [Class<unknown>, Class<object>, Rule['respond']];
  if (rules.some((each) => each.targetClass === targetClass && each.requestClass === requestClass)) {
    throw new TypeError(`${requestClass.name} is already registered for ${targetClass.name}. Use another registry.`);
  }
  rules.push({ accepts: (target) => isInstance(target, targetClass), targetClass, requestClass, respond });
  rules.sort(
    (a, b) => depthOf(b.targetClass) - depthOf(a.targetClass) || depthOf(b.requestClass) - depthOf(a.requestClass),
  );
}

/** Teaches a `UITester` new targets, interactions and locations. Subclasses match, and the nearest class wins. */
export class TargetRegistry {
  /** @internal */
  readonly interactions: ClassRule[] = [];
  /** @internal */
  readonly locations: ClassRule[] = [];

  /** What `handler` returns, or promises, is the result of `inspect`. */
  registerInteraction<Target, Interaction extends object>(options: {
    readonly targetClass: Class<Target>;
    readonly interactionClass: Class<Interaction>;
    readonly handler: (wrapper: UIWrapper<Target>, interaction: Interaction) => unknown;
  }): void {
    const { targetClass, interactionClass, handler } = options;
    register(this.interactions, { targetClass, interactionClass, handler });
  }

  /**
   * `solver` returns or promises the new target, or a wrapper of it. It runs again for each use of the wrapper, so
   * one with side effects must be an `async` function, which is never run ahead of need.
   */
  registerLocation<Target, Locator extends object>(options: {
    readonly targetClass: Class<Target>;
    readonly locatorClass: Class<Locator>;
    readonly solver: (wrapper: UIWrapper<Target>, location: Locator) => unknown;
  }): void {
    const { targetClass, locatorClass, solver } = options;
    register(this.locations, { targetClass, locatorClass, solver });
  }
}
