/**
 * Linear expressions and constraints, as immutable values. They hold no solver's state, so one
 * container's variables can be solved both among its children and among its siblings.
 */

import { describeValue } from '../traits/index.js';
import { LayoutError } from './errors.js';
import { checkStrength, type Strength } from './strength.js';

/** An unknown of the solver. */
export interface LayoutVariable {
  /** What the variable measures. Its `toString` names it in messages. */
  readonly box: { readonly owner: object | null; toString(): string };
  readonly name: string;
}

export type Operand = LinearExpression | number;

export function checkNumber(value: number, what: string): number {
  if (Number.isFinite(value)) return value;
  throw new LayoutError(`${what} must be a finite number, not ${describeValue(value)}.`);
}

function toExpression(operand: Operand): LinearExpression {
  if (operand instanceof LinearExpression) return operand;
  if (Number.isFinite(operand)) return new LinearExpression(new Map(), operand);
  throw new LayoutError(
    `An operand must be an anchor, such as box.left, or a finite number, not ${describeValue(operand)}.`,
  );
}

/**
 * An anchor, or a sum of anchors and a constant.
 *
 * @example
 * a.left.eq(b.right.plus(10));
 * a.layoutWidth.ge(b.layoutWidth.times(0.5)).withStrength('weak');
 */
export class LinearExpression {
  constructor(
    /** The coefficient of each variable. */
    readonly terms: ReadonlyMap<LayoutVariable, number>,
    readonly constant = 0,
  ) {}

  plus(operand: Operand): LinearExpression {
    const other = toExpression(operand);
    const terms = new Map(this.terms);
    for (const [variable, coefficient] of other.terms) terms.set(variable, (terms.get(variable) ?? 0) + coefficient);
    return new LinearExpression(terms, this.constant + other.constant);
  }

  minus(operand: Operand): LinearExpression {
    return this.plus(toExpression(operand).times(-1));
  }

  times(factor: number): LinearExpression {
    checkNumber(factor, 'A factor');
    const terms = [...this.terms].map(([variable, coefficient]) => [variable, coefficient * factor] as const);
    return new LinearExpression(new Map(terms), this.constant * factor);
  }

  /** The required constraint that this equals `operand`. */
  eq(operand: Operand): LinearConstraint {
    return new LinearConstraint(this, '==', toExpression(operand));
  }

  /** The required constraint that this is at most `operand`. */
  le(operand: Operand): LinearConstraint {
    return new LinearConstraint(this, '<=', toExpression(operand));
  }

  /** The required constraint that this is at least `operand`. */
  ge(operand: Operand): LinearConstraint {
    return new LinearConstraint(this, '>=', toExpression(operand));
  }

  toString(): string {
    const parts = [...this.terms].map(
      ([{ box, name }, factor]) => `${factor === 1 ? '' : `${factor} * `}${box.toString()}.${name}`,
    );
    if (this.constant !== 0 || parts.length === 0) parts.push(String(this.constant));
    return parts.join(' + ').replaceAll('+ -1 * ', '- ').replaceAll('+ -', '- ');
  }

  /** JavaScript has no operator overloading, so `a.left + 10` would be text. Say so at once. */
  valueOf(): never {
    throw new LayoutError(
      `${this.toString()} is an anchor, not a number. Use plus(), minus(), times(), eq(), le() or ge().`,
    );
  }

  /** Keeps Vue from wrapping it: variables are told apart by identity. */
  readonly [Symbol.toStringTag] = 'LinearExpression';
}

/** A relation between two expressions, made by `eq`, `le` or `ge`. */
export class LinearConstraint {
  constructor(
    readonly lhs: LinearExpression,
    readonly operator: '==' | '<=' | '>=',
    readonly rhs: LinearExpression,
    readonly strength: Strength = 'required',
  ) {}

  withStrength(strength: Strength): LinearConstraint {
    return new LinearConstraint(this.lhs, this.operator, this.rhs, checkStrength(strength));
  }

  /** This if `condition` holds, else `null`, which a list of constraints skips. */
  when(condition: unknown): this | null {
    return condition ? this : null;
  }

  toString(): string {
    return `${this.lhs.toString()} ${this.operator} ${this.rhs.toString()}`;
  }
}
