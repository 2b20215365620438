/** The values of traits, to and from JSON. */

import { CanvasGraphicsContext, type ImageLike, type RgbaImage } from '../../kiva/index.js';
import { Color, describeValue, Font, KeySpec, simpleParser, type Trait } from '../../traits/index.js';
import { naturalSize } from '../components/primitives/image-component.js';
import { DEEPEST, isRecord, SceneError, type SavedImage } from './format.js';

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

  write(trait: Trait, value: unknown): unknown {
    const { kind, item } = trait;
    if (item && Array.isArray(value)) return value.map((each) => this.write(item, each));
    if (kind === 'color' && value instanceof Color)
      return Color.shared(value.hex()).equals(value) ? value.hex() : [...value.rgba];
    if ((kind === 'font' && value instanceof Font) || (kind === 'key' && value instanceof KeySpec))
      return value.toString();
    if (kind !== 'image' || value === null) return plainCopy(value);
    if (!this.#indices.has(value)) this.#indices.set(value, this.images.push(saveImage(value as ImageLike)) - 1);
    return this.#indices.get(value);
  }
}

export class ValueReader {
  readonly #images = new Map<unknown, RgbaImage>();
  readonly #fonts = new Map<string, Font>();

  constructor(private readonly images: unknown) {}

  read(trait: Trait, value: unknown): unknown {
    const { kind, item } = trait;
    if (item && Array.isArray(value)) return value.map((each) => this.read(item, each));
    if (kind === 'font' && typeof value === 'string') {
      // Not through the trait, whose parser a user may have replaced.
      if (!this.#fonts.has(value)) this.#fonts.set(value, Font.shared(Font.fromStr(value, simpleParser)));
      return this.#fonts.get(value);
    }
    if (kind !== 'image' || value === null) return plainCopy(value);
    const saved: unknown = Array.isArray(this.images) && typeof value === 'number' ? this.images[value] : undefined;
    if (!this.#images.has(saved)) this.#images.set(saved, loadImage(saved, value));
    return this.#images.get(saved);
  }
}

function pixelsOf(image: ImageLike): RgbaImage {
  if (image instanceof CanvasGraphicsContext) return image.getImageData();
  if ('data' in image && typeof image.data === 'object') return image;
  const [width, height] = naturalSize(image) ?? [0, 0];
  const gc = new CanvasGraphicsContext(new OffscreenCanvas(width, height));
  gc.drawImage(image);
  return gc.getImageData();
}

/** `String.fromCharCode` takes its bytes as arguments, so they go in pieces. */
const PIECE = 0x2000;

function saveImage(image: ImageLike): SavedImage {
  const { width, height, data } = pixelsOf(image);
  const bytes = Uint8ClampedArray.from(data);
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE) text += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return { width, height, rgba: btoa(text) };
}

function loadImage(saved: unknown, index: unknown): RgbaImage {
  const { width, height, rgba } = (isRecord(saved) ? saved : {}) as Partial<SavedImage>;
  if (typeof rgba !== 'string' || !isCount(width) || !isCount(height))
    throw new SceneError(`There is no image ${describeValue(index)} in the document.`);
  const text = atob(rgba);
  if (text.length !== width * height * 4) {
    throw new SceneError(
      `An image of ${width} × ${height} pixels needs ${width * height * 4} bytes, not ${text.length}.`,
    );
  }
  const data = new Uint8ClampedArray(text.length);
  for (let at = 0; at < text.length; at++) data[at] = text.charCodeAt(at);
  return { width, height, data };
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;
