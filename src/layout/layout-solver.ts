/**
 * The solver of one container. kiwi.js is left corrupt by a constraint that it refuses, so a solver is
 * built whole and never changed: after a conflict it is thrown away, and the previous one goes on.
 */

import { Constraint, Expression, Operator, Solver, Variable } from 'kiwi.js';
import { LayoutError } from './errors.js';
import type { LayoutVariable, LinearConstraint, LinearExpression } from './expression.js';
import type { Constrainable } from './layout-box.js';

/**
 * kiwi.js takes anything under 1e-8 for zero. At its own weights, rounding in the largest exceeds that
 * and can make it give up, so all are scaled down by a power of two.
 */
const UNIT = 2 ** -10;
const WEIGHTS = { weak: UNIT, medium: 1e3 * UNIT, strong: 1e6 * UNIT, required: Infinity };

/** The container's size outweighs a thousand strong constraints, and gives way only to required ones. */
const SIZE_WEIGHT = 1e9 * UNIT;

/** Solves constraints within a rectangle whose corner is at the origin, at any size. */
export class LayoutSolver {
  readonly #solver = new Solver();
  readonly #variables = new Map<LayoutVariable, Variable>();
  readonly #size = [new Variable(), new Variable()] as const;

  /** @throws LayoutError naming the first required constraint that conflicts with those before it. */
  constructor(frame: Constrainable, constraints: readonly LinearConstraint[], width: number, height: number) {
    const [widthVariable, heightVariable] = this.#size;
    for (const variable of this.#size) this.#solver.addEditVariable(variable, SIZE_WEIGHT);
    this.#solver.addConstraint(new Constraint(this.#convert(frame.layoutWidth), Operator.Eq, widthVariable));
    this.#solver.addConstraint(new Constraint(this.#convert(frame.layoutHeight), Operator.Eq, heightVariable));
    // Starting at the real size saves the pivots that growing from nothing would take.
    this.resize(width, height);
    for (const constraint of [frame.left.eq(0), frame.bottom.eq(0), ...constraints]) this.#add(constraint);
    this.#solver.updateVariables();
  }

  /** Solves again for another size, starting from the present solution. */
  resize(width: number, height: number): void {
    this.#solver.suggestValue(this.#size[0], width);
    this.#solver.suggestValue(this.#size[1], height);
    this.#solver.updateVariables();
  }

  /** An expression's value in the present solution, without the solver's rounding noise. */
  evaluate({ terms, constant }: LinearExpression): number {
    let sum = constant;
    for (const [variable, coefficient] of terms) sum += coefficient * (this.#variables.get(variable)?.value() ?? 0);
    return Math.round(sum * 1e7) / 1e7 + 0;
  }

  #add(constraint: LinearConstraint): void {
    const { lhs, operator, rhs, strength } = constraint;
    const relation = { '==': Operator.Eq, '<=': Operator.Le, '>=': Operator.Ge }[operator];
    try {
      this.#solver.addConstraint(new Constraint(this.#convert(lhs.minus(rhs)), relation, undefined, WEIGHTS[strength]));
    } catch (cause) {
      const message = `The constraint ${constraint.toString()} conflicts with the required constraints before it.`;
      throw new LayoutError(`${message} Remove one of them, or weaken it with withStrength().`, { cause });
    }
  }

  #convert({ terms, constant }: LinearExpression): Expression {
    const pairs = [...terms].map(([unknown, coefficient]) => {
      let variable = this.#variables.get(unknown);
      if (!variable) this.#variables.set(unknown, (variable = new Variable()));
      return [coefficient, variable];
    });
    return new Expression(constant, ...pairs);
  }
}
