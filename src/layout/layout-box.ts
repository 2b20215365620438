import { LinearExpression } from './expression.js';

export const ANCHORS = ['left', 'right', 'top', 'bottom', 'hCenter', 'vCenter', 'layoutWidth', 'layoutHeight'] as const;

export type AnchorName = (typeof ANCHORS)[number];

/** Anything that a layout can place: a component, or a box or grid of them. */
export type Constrainable = Readonly<Record<AnchorName, LinearExpression>>;

export function isConstrainable(value: unknown): value is Constrainable {
  return (
    typeof value === 'object' &&
    value !== null &&
    (value as Partial<Constrainable>).layoutWidth instanceof LinearExpression
  );
}

/** The four unknowns of a rectangle, and the anchors that follow from them. y is up. */
export class LayoutBox implements Constrainable {
  readonly left = this.variable('left');
  readonly bottom = this.variable('bottom');
  readonly layoutWidth = this.variable('layoutWidth');
  readonly layoutHeight = this.variable('layoutHeight');
  readonly right = this.left.plus(this.layoutWidth);
  readonly top = this.bottom.plus(this.layoutHeight);
  readonly hCenter = this.left.plus(this.layoutWidth.times(0.5));
  readonly vCenter = this.bottom.plus(this.layoutHeight.times(0.5));

  /**
   * @param owner What the rectangle belongs to, or `null` for a helper's.
   * @param describe Names the rectangle in messages.
   */
  constructor(
    readonly owner: object | null,
    private readonly describe: () => string,
  ) {}

  /** A new unknown that belongs to this rectangle, such as a grid line. */
  variable(name: string): LinearExpression {
    return new LinearExpression(new Map([[{ box: this, name }, 1]]));
  }

  toString(): string {
    return this.describe();
  }
}
