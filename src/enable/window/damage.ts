import { intersection, isEmpty, NOWHERE, union, type Extent } from '../geometry/extent.js';

/** The side of a tile, in device pixels. */
const TILE = 8;

/** Areas that wait for a paint. A window that is never painted, as in a hidden tab, must not collect them without end. */
export class Areas {
  #list: Extent[] = [];

  get isEmpty(): boolean {
    return this.#list.length === 0;
  }

  add(area: Extent): void {
    if (this.#list.push(area) > 100_000) this.#list = [this.#list.reduce(union)];
  }

  take(): Extent[] {
    return this.#list.splice(0);
  }
}

/**
 * The parts of a window that must be repainted, in device pixels. They are kept as a bitmap of tiles, so
 * that adding one costs the same however many there are, and what comes out never overlaps.
 */
export class Damage {
  readonly #columns: number;
  readonly #tiles: Uint8Array;
  /** Around the damaged tiles, in tiles. */
  #bounds = NOWHERE;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#columns = Math.ceil(width / TILE);
    this.#tiles = new Uint8Array(this.#columns * Math.ceil(height / TILE));
  }

  add(extent: Extent): void {
    const seen = intersection(extent, [0, 0, this.width, this.height]);
    if (isEmpty(seen)) return;
    const [left, bottom] = [Math.floor(seen[0] / TILE), Math.floor(seen[1] / TILE)];
    const [right, top] = [Math.ceil(seen[2] / TILE), Math.ceil(seen[3] / TILE)];
    for (let row = bottom; row < top; row++)
      this.#tiles.fill(1, row * this.#columns + left, row * this.#columns + right);
    this.#bounds = union(this.#bounds, [left, bottom, right, top]);
  }

  /** Gives the damage as rectangles, or `null` if it is best to repaint everything, and forgets it. */
  take(): Extent[] | null {
    if (isEmpty(this.#bounds)) return [];
    const found = this.#rectangles().map((tiles) => intersection(inPixels(tiles), [0, 0, this.width, this.height]));
    const area = found.reduce((sum, [left, bottom, right, top]) => sum + (right - left) * (top - bottom), 0);
    this.#tiles.fill(0, this.#bounds[1] * this.#columns, this.#bounds[3] * this.#columns);
    this.#bounds = NOWHERE;
    // Past half, finding what lies in each part costs more than painting the rest.
    return area > (this.width * this.height) / 2 ? null : found;
  }

  /** Each run of tiles in a row either extends the same run in the row below, or starts a rectangle. */
  #rectangles(): Extent[] {
    const [left, bottom, right, top] = this.#bounds;
    const found: [number, number, number, number][] = [];
    const startingAt = new Map<number, (typeof found)[number]>();
    for (let row = bottom; row < top; row++) {
      for (let column = left; column < right; column++) {
        const start = column;
        while (column < right && this.#tiles[row * this.#columns + column]) column++;
        if (column === start) continue;
        const below = startingAt.get(start);
        if (below?.[2] === column && below[3] === row) {
          below[3]++;
        } else {
          const rectangle: (typeof found)[number] = [start, row, column, row + 1];
          found.push(rectangle);
          startingAt.set(start, rectangle);
        }
      }
    }
    return found;
  }
}

const inPixels = ([left, bottom, right, top]: Extent): Extent => [left * TILE, bottom * TILE, right * TILE, top * TILE];
