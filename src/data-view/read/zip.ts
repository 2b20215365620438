import { ReadTableError } from '../errors.js';
import { pacer } from '../slices.js';
import { checkBytes } from './limits.js';

const END_OF_DIRECTORY = 0x0605_4b50;
/** In a field of four bytes, it says that the value is in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffff_ffff;
const PIECE = 65_536;
const SUBJECT = 'Unpacked, the workbook is';

interface Entry {
  readonly size: number;
  readonly isDeflated: boolean;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export const damaged = (cause?: unknown) => new ReadTableError('The workbook is damaged or incomplete.', { cause });

function entriesOf(zip: ArrayBuffer): Map<string, Entry> {
  const view = new DataView(zip);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = zip.byteLength - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const entries = new Map<string, Entry>();
  // In a Zip64 archive, a locator before the end points to a record that has the directory's place.
  let at = long(end + 16) === SEE_ZIP64 ? long(long(end - 12) + 48) : long(end + 16);
  for (; long(at) === 0x0201_4b50; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    let extra = at + 46 + short(at + 28);
    const [size = 0, packed = 0, local = 0] = [24, 20, 42].map((field, index, fields) => {
      if (long(at + field) !== SEE_ZIP64) return long(at + field);
      while (short(extra) !== 1) extra += 4 + short(extra + 2);
      const before = fields.slice(0, index).filter((other) => long(at + other) === SEE_ZIP64).length;
      return Number(view.getBigUint64(extra + 4 + 8 * before, true));
    });
    const name = new TextDecoder().decode(new Uint8Array(zip, at + 46, short(at + 28)));
    const bytes = new Uint8Array(zip, local + 30 + short(local + 26) + short(local + 28), packed);
    entries.set(name.replaceAll('\\', '/').toLowerCase(), { size, isDeflated: short(at + 10) !== 0, bytes });
  }
  return entries;
}

/** A zip archive whose files are unpacked as they are read, by the platform, up to a limit for them all. */
export class Zip {
  readonly #entries: Map<string, Entry>;
  readonly #declared: number;
  #unpacked = 0;

  constructor(
    zip: ArrayBuffer,
    private readonly limit: number,
    private readonly signal?: AbortSignal,
  ) {
    try {
      this.#entries = entriesOf(zip);
    } catch (error) {
      throw damaged(error);
    }
    const parts = [...this.#entries].filter(([name]) => name.endsWith('.xml'));
    this.#declared = parts.reduce((sum, [, { size }]) => sum + size, 0);
    checkBytes(this.#declared, limit, SUBJECT);
  }

  /** How much of the archive has been read, from 0 to 1. */
  get fraction(): number {
    return Math.min(1, this.#unpacked / this.#declared);
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** A file's text, in pieces. A file that is not there has none. */
  async *text(name: string): AsyncGenerator<string> {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) return;
    const { bytes } = entry;
    let offset = 0;
    // A little at a time: each piece is unpacked whole, and may grow a thousandfold.
    const packed = new ReadableStream<Uint8Array<ArrayBuffer>>({
      pull: (controller) =>
        offset < bytes.length ? controller.enqueue(bytes.subarray(offset, (offset += 8192))) : controller.close(),
    });
    const reader = (entry.isDeflated ? packed.pipeThrough(new DecompressionStream('deflate-raw')) : packed).getReader();
    const read = () => reader.read().catch((error: unknown) => Promise.reject(damaged(error)));
    const decoder = new TextDecoder();
    const pause = pacer(this.signal);
    try {
      for (let part; (part = (await read()).value);) {
        // The sizes that an archive declares can be wrong.
        checkBytes((this.#unpacked += part.length), this.limit, SUBJECT);
        for (let at = 0; at < part.length; at += PIECE) {
          yield decoder.decode(part.subarray(at, at + PIECE), { stream: true });
          await pause();
        }
      }
    } finally {
      reader.cancel().catch(() => undefined);
    }
  }
}
