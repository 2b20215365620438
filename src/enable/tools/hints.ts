import type { Point } from '../../kiva/index.js';
import { pointOut, type Frame } from '../geometry/frame.js';

/** What a tool shows over the scene while it is at work. It keeps its size on the screen, and is never exported. */
export interface Hints {
  /** The lines that a drag has snapped to. */
  readonly guides?: readonly (readonly Point[])[];
  /** The outline of what is being drawn. */
  readonly sketch?: readonly Point[];
  readonly ports?: readonly Point[];
  /** The port or the point that is in use. */
  readonly current?: Point | null;
}

export function hintsOut(frame: Frame, { guides, sketch, ports, current }: Hints): Hints {
  const carried = (points: readonly Point[] = []) => points.map((point) => pointOut(frame, point));
  return {
    guides: guides?.map(carried),
    sketch: carried(sketch),
    ports: carried(ports),
    current: current && pointOut(frame, current),
  };
}
