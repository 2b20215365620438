import { checkNumber, type LinearConstraint, type LinearExpression } from './expression.js';
import { checkStrength, type Strength } from './strength.js';

/** The gap between neighbours when none is given. */
export const DEFAULT_SPACING = 10;

/** The gap between two items of a box or a sequence. */
export abstract class Spacer {
  readonly amt: number;
  readonly strength: Strength;

  constructor(amt: number, strength: Strength = 'required') {
    this.amt = checkNumber(amt, "A spacer's amount");
    this.strength = checkStrength(strength);
  }

  /** The constraints on the gap from `first` to `second`, at this spacer's strength. */
  constrain(first: LinearExpression, second: LinearExpression): LinearConstraint[] {
    return this.relate(first, second).map((constraint) => constraint.withStrength(this.strength));
  }

  /** This if `condition` holds, else `null`, which a list of items skips. */
  when(condition: unknown): this | null {
    return condition ? this : null;
  }

  protected abstract relate(first: LinearExpression, second: LinearExpression): LinearConstraint[];
}

/** A gap of exactly `amt`. A number among the items means the same. */
export class EqSpacer extends Spacer {
  protected relate(first: LinearExpression, second: LinearExpression): LinearConstraint[] {
    return [first.plus(this.amt).eq(second)];
  }
}

/** A gap from 0 to `amt`. */
export class LeSpacer extends Spacer {
  protected relate(first: LinearExpression, second: LinearExpression): LinearConstraint[] {
    return [first.plus(this.amt).ge(second), first.le(second)];
  }
}

/** A gap of at least `amt`. */
export class GeSpacer extends Spacer {
  protected relate(first: LinearExpression, second: LinearExpression): LinearConstraint[] {
    return [first.plus(this.amt).le(second)];
  }
}

export interface FlexSpacerOptions {
  /** How much it matters that the gap is no smaller. The default is `required`. */
  readonly minStrength?: Strength;
  /** How much it matters that the gap is no larger. The default is `medium`. */
  readonly eqStrength?: Strength;
}

/** A gap of at least `amt` that would rather be exactly that. */
export class FlexSpacer extends GeSpacer {
  readonly eqStrength: Strength;

  constructor(amt: number, { minStrength, eqStrength = 'medium' }: FlexSpacerOptions = {}) {
    super(amt, minStrength);
    this.eqStrength = checkStrength(eqStrength);
  }

  override constrain(first: LinearExpression, second: LinearExpression): LinearConstraint[] {
    return [...super.constrain(first, second), first.plus(this.amt).eq(second).withStrength(this.eqStrength)];
  }
}

/** The type of `spacer`, with short ways to make the other spacers. */
export class LayoutSpacer extends GeSpacer {
  eq(amt: number): EqSpacer {
    return new EqSpacer(amt, this.strength);
  }

  le(amt: number): LeSpacer {
    return new LeSpacer(amt, this.strength);
  }

  ge(amt: number): GeSpacer {
    return new GeSpacer(amt, this.strength);
  }

  flex(options?: FlexSpacerOptions): FlexSpacer {
    return new FlexSpacer(this.amt, options);
  }

  withStrength(strength: Strength): LayoutSpacer {
    return new LayoutSpacer(this.amt, strength);
  }
}

/** A gap of at least 10 that takes up whatever room is left. */
export const spacer = /* @__PURE__ */ new LayoutSpacer(DEFAULT_SPACING);
