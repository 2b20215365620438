import { Zlib } from 'fflate';
import { waitFor, type Chore } from '../../traits/index.js';
import { joinBytes } from './bytes.js';

/** Compressing this many bytes takes a few milliseconds. */
const STEP = 2 ** 16;

/** Compresses bytes in zlib's format, a piece at a time. */
export class Deflater {
  readonly #parts: Uint8Array[] = [];
  readonly #sink: Zlib | WritableStreamDefaultWriter<BufferSource>;
  #reading: Promise<void> | undefined;

  /** @param canWait Whether the caller can wait for promises. The platform's compressor is faster, but needs that. */
  constructor(canWait: boolean) {
    if (canWait && typeof CompressionStream === 'function') {
      const { readable, writable } = new CompressionStream('deflate');
      this.#sink = writable.getWriter();
      this.#reading = readable.pipeTo(new WritableStream({ write: (part) => void this.#parts.push(part) }));
    } else this.#sink = new Zlib((part) => this.#parts.push(part));
  }

  *push(bytes: Uint8Array<ArrayBuffer>): Chore {
    for (let at = 0; at < bytes.length; at += STEP) {
      const piece = bytes.subarray(at, at + STEP);
      if (this.#sink instanceof Zlib) this.#sink.push(piece);
      else yield this.#sink.write(piece);
      yield;
    }
  }

  *end(): Chore<Uint8Array<ArrayBuffer>> {
    if (this.#sink instanceof Zlib) this.#sink.push(new Uint8Array(), true);
    else yield* waitFor(Promise.all([this.#sink.close(), this.#reading]));
    return joinBytes(this.#parts);
  }
}
