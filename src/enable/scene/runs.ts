/**
 * Which of a container's children are blended in memory. A speck is a plain box or circle, and a run is a long
 * stretch of specks with nothing else between them in the order of drawing.
 *
 * The two ways to draw give slightly different edges. So the choice follows from the children alone, and never from
 * which of them are being repainted.
 */

import type { SceneNode } from './scene-node.js';
import { IS_SPECK, LAYER_BITS } from './layers.js';

export interface Run {
  /** The usual side of its specks, in their own units, as a power of two. */
  readonly side: number;
}

/** Fewer than this cost too little to be worth a layer. */
const SHORTEST = 4096;
/** A run shows only once it is whole, and a first paint should show something soon. */
const LONGEST = 2 ** 17;

/** A hidden child parts no run. */
export const partsRun = (layers: number) => (layers & (LAYER_BITS.mainlayer | IS_SPECK)) === LAYER_BITS.mainlayer;

/**
 * Gives each node its `run`, and gives the runs. Those of `before` are kept where they still fit.
 *
 * @param regrouped Called with each node whose run is now another.
 */
export function assignRuns(
  nodes: readonly SceneNode[],
  before: readonly Run[],
  areaOf: (node: SceneNode) => number,
  regrouped: (node: SceneNode) => void,
): Run[] {
  const runs: Run[] = [];
  if (nodes.length < SHORTEST && before.length === 0) return runs;
  for (let start = 0, end = 0; start < nodes.length; start = end) {
    let area = 0;
    for (let node; (node = nodes[end]) && !partsRun(node.layers) && end - start < LONGEST; end++) area += areaOf(node);
    let run: Run | null = null;
    if (end - start >= SHORTEST) {
      const [side, old] = [2 ** Math.round(Math.log2(area / (end - start)) / 2), before[runs.length]];
      runs.push((run = old?.side === side ? old : { side }));
    }
    end = Math.max(end, start + 1);
    for (let at = start; at < end; at++) {
      const node = nodes[at] as SceneNode;
      if (node.run !== run) regrouped(node);
      node.run = run;
    }
  }
  return runs;
}
