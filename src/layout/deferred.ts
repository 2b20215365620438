import { describeValue } from '../traits/index.js';
import { LayoutError } from './errors.js';
import { LinearConstraint } from './expression.js';
import type { Constrainable } from './layout-box.js';
import { checkStrength, type Strength } from './strength.js';

/** What a list of constraints may hold. A function is called each time the layout is rebuilt. */
export type ConstraintSource<Owner = Constrainable> =
  | LinearConstraint
  | DeferredConstraints
  // Typed as a method, so that a function may name a subclass as its owner.
  | { make(owner: Owner): ConstraintSource<Owner> }['make']
  | readonly ConstraintSource<Owner>[]
  | null;

/** Constraints that are made when a container asks for them. Every helper is one. */
export abstract class DeferredConstraints {
  /** @param owner The container, or `null` for a helper nested in another. */
  getConstraints(owner: Constrainable | null): LinearConstraint[] {
    return expandConstraints(owner, this.makeConstraints(owner));
  }

  /** The same constraints, each at `strength`. */
  withStrength(strength: Strength): DeferredConstraints {
    return new DeferredConstraintsFunction(atStrength, this, checkStrength(strength));
  }

  /** This if `condition` holds, else `null`, which lists of constraints and of items skip. */
  when(condition: unknown): this | null {
    return condition ? this : null;
  }

  protected abstract makeConstraints(owner: Constrainable | null): ConstraintSource;

  /** Keeps Vue from wrapping it: a grid finds its spans by identity. */
  readonly [Symbol.toStringTag] = 'DeferredConstraints';
}

export function atStrength(source: ConstraintSource, strength: Strength): ConstraintSource {
  return (owner: Constrainable | null) => expandConstraints(owner, source).map((each) => each.withStrength(strength));
}

/** Calls `func(...args)` for constraints, each time they are asked for. */
export class DeferredConstraintsFunction<Args extends unknown[] = []> extends DeferredConstraints {
  readonly args: Args;

  constructor(
    readonly func: (...args: Args) => ConstraintSource,
    ...args: Args
  ) {
    super();
    this.args = args;
  }

  protected makeConstraints(): ConstraintSource {
    return this.func(...this.args);
  }
}

/** Flattens helpers, functions and nested lists into plain constraints, skipping `null`. */
export function expandConstraints(owner: Constrainable | null, source: ConstraintSource): LinearConstraint[] {
  if (source === null) return [];
  if (source instanceof LinearConstraint) return [source];
  if (source instanceof DeferredConstraints) return source.getConstraints(owner);
  if (typeof source === 'function') return expandConstraints(owner, source(owner as never));
  if (Array.isArray(source)) return source.flatMap((item: ConstraintSource) => expandConstraints(owner, item));
  const hint = typeof source === 'boolean' ? ' Compare anchors with eq(), le() or ge(), not with an operator.' : '';
  throw new LayoutError(
    `A constraint must come from eq(), le(), ge() or a helper such as hbox(), not ${describeValue(source)}.${hint}`,
  );
}
