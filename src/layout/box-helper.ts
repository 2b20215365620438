import { atStrength, DeferredConstraints, type ConstraintSource } from './deferred.js';
import { ANCHORS, LayoutBox, type Constrainable } from './layout-box.js';
import { checkStrength, type Strength } from './strength.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The constructor copies the anchors in.
export interface BoxHelper extends Constrainable {}

/** A helper with a rectangle of its own, so that it can be an item of another: a box or a grid. */
export class BoxHelper extends DeferredConstraints {
  readonly #source: ConstraintSource;

  constructor(box: Constrainable, source: ConstraintSource) {
    super();
    Object.assign(this, Object.fromEntries(ANCHORS.map((name) => [name, box[name]])));
    this.#source = source;
  }

  /** The same constraints, each at `strength`, on the same rectangle. */
  override withStrength(strength: Strength): BoxHelper {
    return new BoxHelper(this, atStrength(this.#source, checkStrength(strength)));
  }

  protected makeConstraints(): ConstraintSource {
    return this.#source;
  }
}

const EDGES = ['left', 'bottom', 'layoutWidth', 'layoutHeight'] as const;

/** A helper whose items `arrange` places within a new rectangle. Unless nested, it fills its container. */
export function boxHelper(name: string, arrange: (box: LayoutBox) => ConstraintSource): BoxHelper {
  const box = new LayoutBox(null, () => name);
  const inside = arrange(box);
  return new BoxHelper(box, (owner: Constrainable | null) => [
    owner && EDGES.map((edge) => box[edge].eq(owner[edge])),
    inside,
  ]);
}
