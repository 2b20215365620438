import { DeferredConstraints, type ConstraintSource, type LayoutOwner } from './deferred.js';
import type { LinearExpression } from './expression.js';
import { LayoutBox, type Constrainable } from './layout-box.js';

/** A helper with a rectangle of its own, so that it can be an item of another: a box or a grid. */
export class BoxHelper extends DeferredConstraints implements Constrainable {
  readonly left: LinearExpression;
  readonly right: LinearExpression;
  readonly top: LinearExpression;
  readonly bottom: LinearExpression;
  readonly hCenter: LinearExpression;
  readonly vCenter: LinearExpression;
  readonly layoutWidth: LinearExpression;
  readonly layoutHeight: LinearExpression;
  private readonly inside: () => ConstraintSource;

  /** @param arrange Gives the constraints that place the items within `box`. */
  constructor(name: string, arrange: (box: LayoutBox) => ConstraintSource) {
    super();
    const box = new LayoutBox(null, () => name);
    ({ left: this.left, right: this.right, top: this.top, bottom: this.bottom } = box);
    ({
      hCenter: this.hCenter,
      vCenter: this.vCenter,
      layoutWidth: this.layoutWidth,
      layoutHeight: this.layoutHeight,
    } = box);
    this.inside = () => arrange(box);
  }

  protected makeConstraints(owner: LayoutOwner | null): ConstraintSource {
    const outer = owner?.contents ?? owner;
    const edges = ['left', 'bottom', 'layoutWidth', 'layoutHeight'] as const;
    return [outer && edges.map((edge) => this[edge].eq(outer[edge])), this.inside];
  }
}
