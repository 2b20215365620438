import { sameItems } from '../../../traits/index.js';
import { covers, intersection, isEmpty, NOWHERE, union, type Extent } from '../../geometry/extent.js';
import { boxInScene, isShown, ownFrame } from '../../scene/frames.js';
import { IS_GROUP, TRACE } from '../../scene/keys.js';
import type { SceneNode } from '../../scene/scene-node.js';
import { SpatialIndex } from '../../scene/spatial-index.js';
import type { Obstacle } from './plan.js';

interface Look {
  readonly viewer: SceneNode;
  readonly areas: Extent[];
  slot: number;
}

/** The boxes of a scene's shapes, and a record of where each connector has looked for them. */
export class Obstacles {
  readonly #boxes = new Map<SceneNode, Obstacle & { slot: number }>();
  readonly #boxIndex = new SpatialIndex<Obstacle & { slot: number }>();
  readonly #looks = new Map<SceneNode, Look>();
  readonly #lookIndex = new SpatialIndex<Look>();

  /** Takes note of a shape as it is now, and gives the connectors that have looked where it was or where it is. */
  update(node: SceneNode, isInScene: boolean): SceneNode[] {
    const { component } = node;
    const hasBody = component.width * component.height > 0 && !(TRACE in component || IS_GROUP in component);
    const old = this.#boxes.get(node);
    const box =
      isInScene && hasBody && isShown(node) ? { node, frame: ownFrame(node), extent: boxInScene(node), slot: 0 } : null;
    if (old && box && sameItems(old.extent, box.extent) && sameItems(old.frame, box.frame)) return [];
    if (old) this.#boxIndex.remove(old);
    this.#boxes.delete(node);
    if (box) {
      this.#boxes.set(node, box);
      this.#boxIndex.add(box);
      this.#boxIndex.move(box, box.extent);
    }
    return [old, box].flatMap((each) => (each ? this.#lookingAt(each.extent) : []));
  }

  /** The obstacles that reach into an area. If a connector asks, it is told of later changes there. */
  within(area: Extent, viewer?: SceneNode): Obstacle[] {
    if (viewer) this.#note(viewer, area);
    return this.#boxIndex.search(area);
  }

  forget(viewer: SceneNode): void {
    const look = this.#looks.get(viewer);
    if (look) this.#lookIndex.remove(look);
    this.#looks.delete(viewer);
  }

  #note(viewer: SceneNode, area: Extent): void {
    let look = this.#looks.get(viewer);
    if (!look) {
      this.#looks.set(viewer, (look = { viewer, areas: [], slot: 0 }));
      this.#lookIndex.add(look);
    }
    if (look.areas.some((known) => covers(known, area))) return;
    look.areas.push(area);
    this.#lookIndex.move(look, look.areas.reduce(union, NOWHERE));
  }

  #lookingAt(extent: Extent): SceneNode[] {
    const reaches = (area: Extent) => !isEmpty(intersection(area, extent));
    return this.#lookIndex.search(extent).flatMap(({ viewer, areas }) => (areas.some(reaches) ? viewer : []));
  }
}
