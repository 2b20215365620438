/** The values of traits, to and from JSON. */

import type { ImageLike } from '../../kiva/index.js';
import { Color, describeValue, Font, KeySpec, simpleParser, type Trait } from '../../traits/index.js';
import { GradientFill } from '../components/primitives/gradient-fill.js';
import { DEEPEST, isRecord, SceneError, type SavedImage } from './format.js';
import { readImage, saveImage } from './images.js';

/** A copy of plain data. Anything that JSON would change or lose is refused. */
export function plainCopy(value: unknown, depth = 0): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (depth >= DEEPEST) throw new SceneError(`A value is nested more than ${DEEPEST} deep, or contains itself.`);
  if (Array.isArray(value)) return Array.from(value, (item) => plainCopy(item, depth + 1));
  if (isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([name, item]) => [name, plainCopy(item, depth + 1)]));
  }
  throw new SceneError(`JSON cannot hold ${describeValue(value)}.`);
}

/** Images are kept once, in a table, however many components show them. */
export class ValueWriter {
  readonly images: SavedImage[] = [];
  readonly #indices = new Map<unknown, number>();

  constructor(private readonly byUrl: boolean) {}

  write(trait: Trait, value: unknown): unknown {
    const { kind, key, item } = trait;
    if (key && item && value instanceof Map)
      return Array.from(value, ([at, each]) => [this.write(key, at), this.write(item, each)]);
    if (item && (Array.isArray(value) || value instanceof Set))
      return Array.from(value, (each) => this.write(item, each));
    if (value instanceof GradientFill) return value.toString();
    if (kind === 'color' && value instanceof Color)
      return Color.shared(value.hex()).equals(value) ? value.hex() : [...value.rgba];
    if ((kind === 'font' && value instanceof Font) || (kind === 'key' && value instanceof KeySpec))
      return value.toString();
    if (kind !== 'image' || value === null) return plainCopy(value);
    if (!this.#indices.has(value))
      this.#indices.set(value, this.images.push(saveImage(value as ImageLike, this.byUrl)) - 1);
    return this.#indices.get(value);
  }
}

export class ValueReader {
  readonly #images = new Map<unknown, ImageLike>();
  readonly #fonts = new Map<string, Font>();

  constructor(private readonly images: unknown) {}

  read(trait: Trait, value: unknown): unknown {
    const { kind, key, item } = trait;
    if (key && item && Array.isArray(value)) {
      // What is not a pair is left for the trait to refuse.
      return value.map((pair: unknown) =>
        Array.isArray(pair) ? pair.map((each, index) => this.read(index === 0 ? key : item, each)) : pair,
      );
    }
    if (item && Array.isArray(value)) return value.map((each) => this.read(item, each));
    if (kind === 'font' && typeof value === 'string') {
      // Not through the trait, whose parser a user may have replaced.
      if (!this.#fonts.has(value)) this.#fonts.set(value, Font.shared(Font.fromStr(value, simpleParser)));
      return this.#fonts.get(value);
    }
    if (kind !== 'image' || value === null) return plainCopy(value);
    const saved: unknown = Array.isArray(this.images) && typeof value === 'number' ? this.images[value] : undefined;
    if (!this.#images.has(saved)) this.#images.set(saved, readImage(saved, value));
    return this.#images.get(saved);
  }
}
