/**
 * Keeps the runs of orthogonal connectors apart. Each gives way to those drawn before it, and to the runs of later
 * ones that cannot move. So the result depends only on the scene, and not on the edits that led to it.
 */

import type { Point } from '../../../kiva/index.js';
import type { Work } from '../../../traits/index.js';
import { isWithin, RUN_REACH, runAt, separated, Strips, type Run, type Span } from '../../geometry/routing/runs.js';
import { samePoints } from '../../geometry/vectors.js';
import { byDrawingOrder } from '../../scene/frames.js';
import type { SceneNode } from '../../scene/scene-node.js';
import { spaceOf, type Plan } from './plan.js';

interface Track {
  readonly node: SceneNode;
  readonly space: SceneNode | null;
  plan: Plan;
  /** The plan's corners, once they have given way. */
  corners: readonly Point[];
  placed: Filed[];
  fixed: Filed[];
  /** Where it looked for other runs, and so where a change matters to it. */
  watches: Watch[];
}

type Filed = Run & { readonly track: Track; readonly isFixed: boolean };
type Watch = Span & { readonly track: Track; readonly reach: number };

/** Spelt out, since objects that were spread are slow to read. */
const filed = ({ axis, at, low, high, turns }: Run, track: Track, isFixed: boolean): Filed => ({
  axis,
  at,
  low,
  high,
  turns,
  track,
  isFixed,
});

const isSameRun = (a: Run, b: Run) =>
  a.axis === b.axis && a.at === b.at && a.low === b.low && a.high === b.high && samePoints([a.turns], [b.turns]);

export class Tracks {
  readonly #tracks = new Map<SceneNode, Track>();
  readonly #runs = new Strips<Filed>();
  readonly #watches = new Strips<Watch>();
  readonly #due = new Set<Track>();

  set(node: SceneNode, plan: Plan): void {
    const known = this.#tracks.get(node);
    const track = known ?? { node, space: spaceOf(node), plan, corners: [], placed: [], fixed: [], watches: [] };
    const isSame =
      known && samePoints(known.plan.corners, plan.corners) && String(known.plan.limits) === String(plan.limits);
    track.plan = plan;
    this.#tracks.set(node, track);
    this.#due.add(track);
    if (isSame) return;
    const fixed = plan.limits.flatMap((limit, index) =>
      limit ? [] : [filed(runAt(plan.corners, index), track, true)],
    );
    for (const other of this.#refile(track.fixed, fixed)) this.#due.add(other);
    track.fixed = fixed;
  }

  /** Has a connector placed again, since the room around it has changed. */
  disturb(node: SceneNode): void {
    const track = this.#tracks.get(node);
    if (track) this.#due.add(track);
  }

  delete(node: SceneNode): void {
    const track = this.#tracks.get(node);
    if (!track) return;
    for (const watch of track.watches) this.#watches.delete(watch);
    for (const other of this.#refile([...track.fixed, ...track.placed], [])) this.#due.add(other);
    this.#due.delete(track);
    this.#tracks.delete(node);
  }

  /** Places those that a change may have affected, and gives each with its plan and its corners. */
  *settle(): Work<Pick<Track, 'node' | 'plan' | 'corners'>[]> {
    const isBefore = (a: Track, b: Track) => byDrawingOrder(a.node, b.node) < 0;
    const queue = [...this.#due].sort((a, b) => byDrawingOrder(b.node, a.node));
    for (let next = queue.pop(); next; next = queue.pop()) {
      for (const other of this.#place(next)) {
        if (this.#due.has(other) || isBefore(other, next)) continue;
        this.#due.add(other);
        queue.splice(queue.findLastIndex((each) => isBefore(other, each)) + 1, 0, other);
      }
      yield;
    }
    const settled = [...this.#due];
    this.#due.clear();
    return settled;
  }

  /** Gives the tracks that this may affect in turn. */
  #place(track: Track): Track[] {
    const { node, space, plan } = track;
    for (const watch of track.watches.splice(0)) this.#watches.delete(watch);
    const runsNear = ({ axis, at, low, high }: Span, reach: number) => {
      const watch = { axis, at, low, high, track, reach };
      track.watches.push(watch);
      this.#watches.add(watch);
      const counts = ({ track: other, isFixed }: Filed) =>
        other !== track && other.space === space && isFixed === byDrawingOrder(other.node, node) > 0;
      return this.#runs.near(watch, reach).filter(counts);
    };
    const corners = separated(plan.corners, plan.limits, runsNear, plan.obstaclesIn);
    if (samePoints(corners, track.corners)) return [];
    const before = track.placed;
    track.corners = corners;
    track.placed = plan.limits.map((_, index) => filed(runAt(corners, index), track, false));
    // Only the runs that have moved concern the others.
    const movedFrom = (runs: readonly Filed[]) => (run: Filed) => !runs.some((other) => isSameRun(run, other));
    const [gone, come] = [before.filter(movedFrom(track.placed)), track.placed.filter(movedFrom(before))];
    track.placed = [...before.filter((run) => !gone.includes(run)), ...come];
    return this.#refile(gone, come);
  }

  /** Gives the tracks that were watching any of the runs. */
  #refile(gone: readonly Filed[], come: readonly Filed[]): Track[] {
    for (const run of gone) this.#runs.delete(run);
    for (const run of come) this.#runs.add(run);
    const watching = (run: Filed) =>
      this.#watches.near(run, RUN_REACH).filter((watch) => isWithin(watch, run, watch.reach));
    return [...gone, ...come].flatMap(watching).map(({ track }) => track);
  }
}
