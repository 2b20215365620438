import { drawLayer } from './drawing.js';
import { DRAW_SPECKS } from './keys.js';
import { IS_SPECK, LAYER_BITS, type DrawLayer } from './layers.js';
import type { Drawing } from './pace.js';
import type { Pass } from './pass.js';
import type { Run } from './runs.js';
import type { Contents, SceneNode } from './scene-node.js';

/** A component that can be a speck. The code that blends them comes with its class, so that a bundler can drop it. */
interface HasSpecks {
  [DRAW_SPECKS](nodes: readonly SceneNode[], run: Run, pass: Pass): Drawing | null;
}

/** Draws one layer of some of a container's children, in their frame. They may change, or go, at any pause. */
export function* drawChildren(parent: Contents, nodes: readonly SceneNode[], layer: DrawLayer, pass: Pass): Drawing {
  const { leftOut, pace, exporting } = pass;
  const [bit, isMain] = [LAYER_BITS[layer], layer === 'mainlayer'];
  const shows = (node: SceneNode) => (node.layers & bit) !== 0 && node.parent === parent && !leftOut?.has(node);
  const isTaken = (node: SceneNode) => !exporting || (exporting.takes(node) && exporting.takesOwn?.(node) !== false);
  // Progress is counted in main layers.
  if (isMain) pace?.step(parent.nodes.length - nodes.length);
  /** Up to here, the nodes are of a run that could not be blended. */
  let singlesEnd = isMain ? 0 : Infinity;
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as SceneNode;
    if (!shows(node)) continue;
    if (node.run && node.layers & IS_SPECK && at >= singlesEnd) {
      const specks: SceneNode[] = [];
      let end = at;
      for (let next; (next = nodes[end]) && next.run === node.run; end++)
        if (shows(next) && isTaken(next)) specks.push(next);
      const drawing = (node.component as unknown as HasSpecks)[DRAW_SPECKS](specks, node.run, pass);
      singlesEnd = end;
      if (drawing) {
        yield* drawing;
        at = end - 1;
        continue;
      }
    }
    for (const pause of drawLayer(node, layer, pass)) {
      yield pause;
      if (node.parent !== parent) break;
    }
    if (pace?.step(Number(isMain)) && at < nodes.length - 1) yield;
  }
}
