import { GraphicsContext, transformPoint, transformRect, type Point, type Rect } from '../kiva/index.js';
import type { Color, Font } from '../traits/index.js';

/** A step of a path. Arcs and rectangles arrive as these too. */
export type RecordedSegment =
  | readonly ['moveTo' | 'lineTo', x: number, y: number]
  | readonly ['curveTo', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['closePath'];

/** How something was painted. */
export interface RecordedStyle {
  /** Each is `null` if it was not painted. */
  readonly fill: Color | 'gradient' | null;
  readonly stroke: Color | null;
  /** As they were set, before the matrix. */
  readonly lineWidth: number;
  readonly lineDash: readonly number[];
  readonly alpha: number;
  /** The box around the clip, if there was one. */
  readonly clip: Rect | null;
}

/** Something that was painted. Coordinates are the page's: the matrix has been applied. */
export type RecordedDrawing = RecordedStyle &
  (
    | { readonly type: 'path'; readonly segments: readonly RecordedSegment[]; readonly bounds: Rect | null }
    | { readonly type: 'markers'; readonly segments: readonly RecordedSegment[]; readonly points: readonly Point[] }
    | { readonly type: 'text'; readonly text: string; readonly font: Font; readonly position: Point }
    | { readonly type: 'image' | 'clear'; readonly bounds: Rect }
  );

interface Sink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

interface State extends Pick<RecordedStyle, 'lineWidth' | 'alpha'> {
  readonly fillColor: Color;
  readonly strokeColor: Color;
  readonly gradient: unknown;
  readonly line: { readonly dash: readonly number[] };
  readonly clip: { readonly bounds: Rect } | null;
}

const UNIT_SQUARE: Rect = [0, 0, 1, 1];
const NO_INK = { fill: null, stroke: false };

function segmentsOf(path: { trace(sink: Sink): void }): RecordedSegment[] {
  const segments: RecordedSegment[] = [];
  path.trace({
    moveTo: (...point) => segments.push(['moveTo', ...point]),
    lineTo: (...point) => segments.push(['lineTo', ...point]),
    bezierCurveTo: (...points) => segments.push(['curveTo', ...points]),
    closePath: () => segments.push(['closePath']),
  });
  return segments;
}

function styleOf(ink: { readonly fill: string | null; readonly stroke: boolean }, state: State): RecordedStyle {
  return {
    fill: ink.fill === null ? null : state.gradient ? 'gradient' : state.fillColor,
    stroke: ink.stroke ? state.strokeColor : null,
    lineWidth: state.lineWidth,
    lineDash: [...state.line.dash],
    alpha: state.alpha,
    clip: state.clip?.bounds ?? null,
  };
}

/**
 * A back end that lists what would be painted, and needs no DOM. It checks its arguments as every other does.
 *
 * @example
 * const gc = new RecordingGraphicsContext(200, 100);
 * resistor.draw(gc);
 * expect(gc.texts).to.eql(['470 Ω']);
 */
export class RecordingGraphicsContext extends GraphicsContext {
  /** In the order painted. */
  readonly drawings: RecordedDrawing[];

  constructor(width = 600, height = 600) {
    const drawings: RecordedDrawing[] = [];
    super({
      format: 'recording',
      width,
      height,
      path(path, ink, state) {
        drawings.push({ type: 'path', segments: segmentsOf(path), bounds: path.bounds(), ...styleOf(ink, state) });
      },
      stamp(path, flat, ink, state) {
        const points = Array.from({ length: flat.length / 2 }, (_, index) =>
          transformPoint(state.ctm, [flat[2 * index] as number, flat[2 * index + 1] as number]),
        ).filter(([x, y]) => Number.isFinite(x + y));
        drawings.push({ type: 'markers', segments: segmentsOf(path), points, ...styleOf(ink, state) });
      },
      text({ text, font, matrix }, ink, state) {
        drawings.push({ type: 'text', text, font, position: [matrix[4], matrix[5]], ...styleOf(ink, state) });
      },
      image(_, matrix, state) {
        drawings.push({ type: 'image', bounds: transformRect(matrix, UNIT_SQUARE), ...styleOf(NO_INK, state) });
      },
      clear(matrix, state) {
        drawings.push({ type: 'clear', bounds: transformRect(matrix, UNIT_SQUARE), ...styleOf(NO_INK, state) });
      },
    });
    this.drawings = drawings;
  }

  /** The lines of text, in the order painted. */
  get texts(): string[] {
    return this.drawings.flatMap((drawing) => (drawing.type === 'text' ? drawing.text : []));
  }
}
