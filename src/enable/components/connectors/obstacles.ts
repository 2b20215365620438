import { sameItems } from '../../../traits/index.js';
import { covers, intersection, isEmpty, NOWHERE, union, type Extent } from '../../geometry/extent.js';
import { boxInScene, isShown, ownFrame } from '../../scene/frames.js';
import { IS_GROUP, TRACE } from '../../scene/keys.js';
import type { SceneNode } from '../../scene/scene-node.js';
import { SpatialIndex } from '../../scene/spatial-index.js';
import type { Obstacle } from './plan.js';

/** The boxes of a scene's shapes. */
export class Obstacles {
  readonly #boxes = new Map<SceneNode, Obstacle & { slot: number }>();
  readonly #index = new SpatialIndex<Obstacle & { slot: number }>();

  /** Takes note of a shape as it is now. If that is news, it gives where the shape was and where it is. */
  update(node: SceneNode, isInScene: boolean): Extent[] {
    const { component } = node;
    const hasBody = !(TRACE in component || IS_GROUP in component) && component.width * component.height > 0;
    const old = this.#boxes.get(node);
    const box =
      isInScene && hasBody && isShown(node) ? { node, frame: ownFrame(node), extent: boxInScene(node), slot: 0 } : null;
    if (old && box && sameItems(old.extent, box.extent) && sameItems(old.frame, box.frame)) return [];
    if (old) this.#index.remove(old);
    this.#boxes.delete(node);
    if (box) {
      this.#boxes.set(node, box);
      this.#index.add(box);
      this.#index.move(box, box.extent);
    }
    return [old, box].flatMap((each) => (each ? [each.extent] : []));
  }

  within(area: Extent): Obstacle[] {
    return this.#index.search(area);
  }
}

interface Look {
  readonly connector: SceneNode;
  readonly areas: Extent[];
  slot: number;
}

/** Where each connector has looked for obstacles, and so where a change matters to it. */
export class Looks {
  readonly #looks = new Map<SceneNode, Look>();
  readonly #index = new SpatialIndex<Look>();

  note(connector: SceneNode, area: Extent): void {
    let look = this.#looks.get(connector);
    if (!look) {
      this.#looks.set(connector, (look = { connector, areas: [], slot: 0 }));
      this.#index.add(look);
    }
    if (look.areas.some((known) => covers(known, area))) return;
    look.areas.push(area);
    this.#index.move(look, look.areas.reduce(union, NOWHERE));
  }

  forget(connector: SceneNode): void {
    const look = this.#looks.get(connector);
    if (look) this.#index.remove(look);
    this.#looks.delete(connector);
  }

  at(extent: Extent): SceneNode[] {
    const reaches = (area: Extent) => !isEmpty(intersection(area, extent));
    return this.#index.search(extent).flatMap(({ connector, areas }) => (areas.some(reaches) ? connector : []));
  }
}
