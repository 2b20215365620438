/**
 * Encoding a large image takes seconds, and `drawImage` cannot wait. So a vector context that has a queue leaves such
 * an image out and notes it here. Once the queue has been worked off, the same drawing on a new context finds it ready.
 */

import { finish, type Chore } from '../../traits/index.js';
import type { ImageFile } from './image-file.js';
import type { ShownPart } from './shown-part.js';

/** Up to this many pixels are encoded in less than a frame. */
const MOST_AT_ONCE = 2 ** 17;

type Encode<Result> = (part: ShownPart) => Chore<Result>;

export class ImageQueue {
  /** Each gives what was encoded, or throws what that threw. An image with no file is known by its turn. */
  readonly #ready = new Map<ImageFile | number, Map<string, () => unknown>>();
  #waiting: Chore[] = [];
  #turn = 0;
  #isLast = false;

  get length(): number {
    return this.#waiting.length;
  }

  /**
   * Call it before each drawing.
   *
   * @param hasChanged Whether anything has since the last. If so, the pixels of an image with no file may have too.
   * @param isLast Whether an image that is not ready must be encoded at once.
   */
  rewind(hasChanged: boolean, isLast: boolean): void {
    [this.#waiting, this.#turn, this.#isLast] = [[], 0, isLast];
    for (const image of this.#ready.keys()) if (hasChanged && typeof image === 'number') this.#ready.delete(image);
  }

  /** Encodes the first image that waits. */
  *encodeNext(): Chore {
    yield* this.#waiting.shift() ?? [];
  }

  encoded<Result>(part: ShownPart, encode: Encode<Result>, variant: unknown): Result | null {
    const [image, key] = [part.file ?? this.#turn++, `${part.placing} ${String(variant)}`];
    const results = this.#ready.get(image) ?? new Map<string, () => unknown>();
    this.#ready.set(image, results);
    const result = results.get(key);
    if (result) return result() as Result;
    if (this.#isLast) return finish(encode(part));
    this.#waiting.push(encodeInto(results, key, part.forLater(), encode));
    return null;
  }
}

function* encodeInto(
  results: Map<string, () => unknown>,
  key: string,
  later: Chore<ShownPart>,
  encode: Encode<unknown>,
): Chore {
  try {
    const result = yield* encode(yield* later);
    results.set(key, () => result);
  } catch (error) {
    results.set(key, () => {
      throw error;
    });
  }
}

/**
 * Encodes a part now, or gives `null` if it has to wait in the queue.
 *
 * @param variant Tells apart the ways in which `encode` may treat one part.
 */
export function encodeImage<Result>(
  part: ShownPart,
  encode: Encode<Result>,
  queue?: ImageQueue,
  variant?: unknown,
): Result | null {
  return queue && part.crop[2] * part.crop[3] > MOST_AT_ONCE
    ? queue.encoded(part, encode, variant)
    : finish(encode(part));
}
