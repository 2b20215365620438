import type { Point, Rect } from '../../../kiva/index.js';
import { booleanTrait, nullable, sameItems, type TraitChange } from '../../../traits/index.js';
import { EnableMouseEvent } from '../../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../../events/handlers.js';
import { centerOf, tidy } from '../../geometry/extent.js';
import { IS_GROUP, NODE, PEEK } from '../../scene/keys.js';
import type { Component } from '../component.js';
import { isConnector } from '../connectors/is-connector.js';
import { offerTo } from '../helpers.js';
import { Container } from './container.js';

/** What scaling changes: a child's box, or a connector's bends. */
type Placing = Rect | readonly Point[];

const placingOf = (child: Component): Placing => (isConnector(child) ? child.bends : child.rect);

/** A turned child keeps its right angles, so each of its sides takes the stretch of the direction that it runs in. */
function scaled(rect: Rect, degrees: number, [sx, sy]: Point): Rect {
  const share = Math.sin((degrees * Math.PI) / 180) ** 2;
  const [width, height] = [rect[2] * sx ** (1 - share) * sy ** share, rect[3] * sx ** share * sy ** (1 - share)];
  const [x, y] = centerOf(rect);
  return [tidy(x * sx - width / 2), tidy(y * sy - height / 2), tidy(width), tidy(height)];
}

/** Components that are selected and dragged as one. Resizing it scales their boxes, but not their lines or fonts. */
export class GroupContainer extends Container.with({ selectable: nullable(booleanTrait(), true) }) {
  static override readonly className: string = 'Group';

  /** @internal */
  readonly [IS_GROUP] = true;

  #size = this.bounds;
  /** Each child as it was before it was scaled, so that going back is exact, even from a size of 0. */
  readonly #bases = new WeakMap<Component, { readonly size: Point; readonly placing: Placing; latest: Placing }>();

  /** It is hit only where one of its children is. @internal */
  override isIn(): boolean {
    return false;
  }

  /** A drag is of the whole group, so presses and moves do not reach the tools of its children. */
  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (!(event instanceof EnableMouseEvent && /Down$|Move$/.test(suffix))) {
      super.dispatch(event, suffix);
      return;
    }
    const tools = this.controller ? [this.controller] : new Set([this.activeTool, ...this[PEEK]('tools')]);
    for (const tool of tools) if (tool) offerTo(tool, this[NODE].turn, event, suffix);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'width' && name !== 'height') return;
    for (const child of this.components) this.#scale(child);
    this.#size = this.bounds;
  }

  #scale(child: Component): void {
    let base = this.#bases.get(child);
    const present = placingOf(child);
    if (!base || !sameItems(base.latest, present)) base = { size: this.#size, placing: present, latest: present };
    const { size, placing } = base;
    const [sx, sy] = [size[0] > 0 ? this.width / size[0] : 1, size[1] > 0 ? this.height / size[1] : 1];
    const isAsBefore = sx === 1 && sy === 1;
    if (!isConnector(child))
      child.rect = isAsBefore ? (placing as Rect) : scaled(placing as Rect, child.rotateAngle, [sx, sy]);
    else child.bends = (placing as readonly Point[]).map(([x, y]): Point => [x * sx, y * sy]);
    this.#bases.set(child, { ...base, latest: placingOf(child) });
  }
}
