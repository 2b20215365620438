import type { Point } from '../../../kiva/index.js';
import {
  expandConstraints,
  LayoutError,
  LayoutSolver,
  type ConstraintSource,
  type LinearConstraint,
  type LinearExpression,
} from '../../../layout/index.js';
import { anyTrait, coercing, listTrait, type TraitChange } from '../../../traits/index.js';
import { tidy } from '../../geometry/extent.js';
import { componentName } from '../../messages/component-name.js';
import { NATURAL_SIZE, NODE } from '../../scene/keys.js';
import type { Component } from '../component.js';
import type { Container } from './container.js';
import { LayoutContainer } from './layout-container.js';

const HINTS = [
  ['layoutWidth', 'hugWidth', 'resistWidth'],
  ['layoutHeight', 'hugHeight', 'resistHeight'],
] as const;

function sizeHintOf(child: Component & { readonly [NATURAL_SIZE]?: Point }): Point {
  const hint = child.layoutSizeHint;
  return (hint[0] === 0 && hint[1] === 0 && child[NATURAL_SIZE]) || hint;
}

/** What a child asks for by itself: to lie within positive space, and to be near its size hint. */
function ownConstraints(child: Component): LinearConstraint[] {
  const constraints = [child.left.ge(0), child.bottom.ge(0), child.layoutWidth.ge(0), child.layoutHeight.ge(0)];
  for (const [axis, [anchor, hug, resist]] of HINTS.entries()) {
    const hint = sizeHintOf(child)[axis] ?? -1;
    if (hint < 0) continue;
    if (child[hug] !== 'ignore') constraints.push(child[anchor].eq(hint).withStrength(child[hug]));
    if (child[resist] !== 'ignore') constraints.push(child[anchor].ge(hint).withStrength(child[resist]));
  }
  return constraints;
}

/** All that the solver depends on, apart from `layoutConstraints` and the size. */
const hintsOf = (child: Component) => [
  child,
  ...sizeHintOf(child),
  child.hugWidth,
  child.hugHeight,
  child.resistWidth,
  child.resistHeight,
];

export interface ConstraintsContainer {
  get layoutConstraints(): ConstraintSource<ConstraintsContainer>[];
  set layoutConstraints(value: ConstraintSource<ConstraintsContainer>);
}

/**
 * Places its children by linear constraints. Its size is binding: what cannot fit gives way.
 *
 * @example
 * panel.add(title, plot, legend);
 * panel.layoutConstraints = [vbox(title, hbox(plot, legend)), legend.layoutWidth.eq(120)];
 */
export class ConstraintsContainer extends LayoutContainer.with({
  /** Constraints, helpers, and functions of the container that give more. */
  layoutConstraints: coercing(
    listTrait(anyTrait<ConstraintSource<Container>>(null)),
    (value: ConstraintSource<Container>) => (Array.isArray(value) ? (value as unknown[]) : [value]),
  ),
}) {
  static override readonly className: string = 'ConstraintsContainer';

  #solver: LayoutSolver | null = null;
  /** The children that the solver knows. */
  #solved: readonly Component[] = [];
  /** The hints that a build was last tried with, or `null` if the constraints have changed since. */
  #tried: readonly unknown[] | null = null;
  /** A removed child may stay in the constraints, as a gap, so that its removal can be undone. */
  readonly #everHeld = new WeakSet<object>([this]);

  // Among its own constraints, a container's anchors are those of its inner box, whose corner is at 0, 0.

  get contentsLeft(): LinearExpression {
    return this.left;
  }

  get contentsRight(): LinearExpression {
    return this.right;
  }

  get contentsTop(): LinearExpression {
    return this.top;
  }

  get contentsBottom(): LinearExpression {
    return this.bottom;
  }

  get contentsHCenter(): LinearExpression {
    return this.hCenter;
  }

  get contentsVCenter(): LinearExpression {
    return this.vCenter;
  }

  get contentsWidth(): LinearExpression {
    return this.layoutWidth;
  }

  get contentsHeight(): LinearExpression {
    return this.layoutHeight;
  }

  /** Makes the constraints again, as needed after a change to something that a function among them reads. */
  relayout(): void {
    this.#tried = null;
    this.invalidateLayout();
  }

  /** @throws LayoutError once, if the constraints are wrong or conflict. The previous ones stay in force. */
  override performLayout(): void {
    try {
      this.#rebuildIfChanged();
    } finally {
      this.#place();
    }
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'layoutConstraints') this.relayout();
    if (name !== 'width' && name !== 'height') return;
    try {
      this.doLayout();
    } catch {
      // An assignment of the size is no place to hear of it. The next doLayout() tries again, and throws.
      this.relayout();
    }
  }

  #rebuildIfChanged(): void {
    const { components } = this;
    const hints = components.flatMap((child) => hintsOf(child));
    if (this.#tried?.length === hints.length && this.#tried.every((hint, index) => hint === hints[index])) return;
    this.#tried = hints;
    for (const child of components) this.#everHeld.add(child);
    const given = expandConstraints(this, this.layoutConstraints);
    for (const constraint of given) this.#checkOwners(constraint);
    this.#solver = new LayoutSolver(this, given, components.flatMap(ownConstraints), this.width, this.height);
    this.#solved = components;
  }

  #checkOwners(constraint: LinearConstraint): void {
    for (const { box } of [...constraint.lhs.terms.keys(), ...constraint.rhs.terms.keys()]) {
      if (box.owner === null || this.#everHeld.has(box.owner)) continue;
      const stranger = `${box.toString()} is not a child of ${componentName(this)}`;
      throw new LayoutError(`${stranger}, and so cannot be in the constraint ${constraint.toString()}. Add it first.`);
    }
  }

  #place(): void {
    const solver = this.#solver;
    if (!solver) return;
    solver.resize(this.width, this.height);
    for (const child of this.#solved) {
      if (child.container !== this) continue;
      child.batch(() => {
        // Anchors grow upwards in any scene, so that the same constraints give the same picture.
        const y = this[NODE].isYDown ? tidy(this.height - solver.evaluate(child.top)) : solver.evaluate(child.bottom);
        child.outerPosition = [solver.evaluate(child.left), y];
        child.outerBounds = [
          Math.max(0, solver.evaluate(child.layoutWidth)),
          Math.max(0, solver.evaluate(child.layoutHeight)),
        ];
      });
    }
  }
}
