/**
 * The solver of one container. kiwi.js is left corrupt by a constraint that it refuses, so a solver is
 * built whole and never changed: after a conflict it is thrown away, and the previous one goes on.
 *
 * Its cost grows much faster than the number of constraints. So those that share no variable, as the
 * horizontal and the vertical ones mostly do, go to separate solvers.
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

const variablesOf = ({ lhs, rhs }: LinearConstraint) => [...lhs.terms.keys(), ...rhs.terms.keys()];

/** Gives a function that names, for any variable, one member of the group that constraints tie it to. */
function findGroups(constraints: readonly LinearConstraint[]): (variable: LayoutVariable | undefined) => unknown {
  const leaders = new Map<LayoutVariable | undefined, LayoutVariable | undefined>();
  const leaderOf = (variable: LayoutVariable | undefined) => {
    let leader = variable;
    while (leaders.has(leader)) leader = leaders.get(leader);
    if (leader !== variable) leaders.set(variable, leader);
    return leader;
  };
  for (const constraint of constraints) {
    const [first, ...others] = new Set(variablesOf(constraint).map(leaderOf));
    for (const other of others) leaders.set(other, first);
  }
  return leaderOf;
}

/** Solves constraints within a rectangle whose corner is at the origin, at any size. */
export class LayoutSolver {
  readonly #solvers = new Map<unknown, Solver>();
  readonly #variables = new Map<LayoutVariable, Variable>();
  readonly #size: readonly { readonly solver: Solver; readonly variable: Variable }[];

  /**
   * @param given What the user wrote.
   * @param implied What holds for every child. It is added last, which is many times faster.
   * @throws LayoutError naming the first required constraint that conflicts with those before it.
   */
  constructor(
    frame: Constrainable,
    given: readonly LinearConstraint[],
    implied: readonly LinearConstraint[],
    width: number,
    height: number,
  ) {
    const constraints = [frame.left.eq(0), frame.bottom.eq(0), ...given, ...implied];
    const groupOf = findGroups(constraints);
    const solverOf = (variable: LayoutVariable | undefined) => {
      const solver = this.#solvers.get(groupOf(variable)) ?? new Solver();
      this.#solvers.set(groupOf(variable), solver);
      return solver;
    };
    this.#size = [...frame.layoutWidth.terms.keys(), ...frame.layoutHeight.terms.keys()].map((unknown) => {
      const [solver, variable] = [solverOf(unknown), this.#variableOf(unknown)];
      solver.addEditVariable(variable, SIZE_WEIGHT);
      return { solver, variable };
    });
    // Starting at the real size saves the pivots that growing from nothing would take.
    this.resize(width, height);
    for (const constraint of constraints) {
      try {
        solverOf(variablesOf(constraint)[0]).addConstraint(this.#convert(constraint));
      } catch (cause) {
        // Blame what the user wrote: with the implied constraints first, the same conflict throws there.
        if (implied.includes(constraint))
          new LayoutSolver(
            frame,
            [...implied, ...given].filter((each) => each.strength === 'required'),
            [],
            width,
            height,
          );
        const message = `The constraint ${constraint.toString()} conflicts with the required constraints before it.`;
        throw new LayoutError(`${message} Remove one of them, or weaken it with withStrength().`, { cause });
      }
    }
    for (const solver of this.#solvers.values()) solver.updateVariables();
  }

  /** Solves again for another size, starting from the present solution. */
  resize(width: number, height: number): void {
    for (const [axis, { solver, variable }] of this.#size.entries())
      solver.suggestValue(variable, axis === 0 ? width : height);
    for (const { solver } of this.#size) solver.updateVariables();
  }

  /** An expression's value in the present solution, without the solver's rounding noise. */
  evaluate({ terms, constant }: LinearExpression): number {
    let sum = constant;
    for (const [variable, coefficient] of terms) sum += coefficient * (this.#variables.get(variable)?.value() ?? 0);
    return Math.round(sum * 1e7) / 1e7 + 0;
  }

  #variableOf(unknown: LayoutVariable): Variable {
    const variable = this.#variables.get(unknown) ?? new Variable();
    this.#variables.set(unknown, variable);
    return variable;
  }

  #convert({ lhs, operator, rhs, strength }: LinearConstraint): Constraint {
    const { terms, constant } = lhs.minus(rhs);
    const expression = new Expression(
      constant,
      ...[...terms].map(([unknown, factor]) => [factor, this.#variableOf(unknown)]),
    );
    const relation = { '==': Operator.Eq, '<=': Operator.Le, '>=': Operator.Ge }[operator];
    return new Constraint(expression, relation, undefined, WEIGHTS[strength]);
  }
}
