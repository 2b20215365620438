import { Inflate } from 'fflate';
import { ReadTableError } from '../../errors.js';
import { pacer } from '../../slices.js';
import { checkBytes, unpackingMeter } from '../limits.js';

const END_OF_DIRECTORY = 0x0605_4b50;
/** In a field of four bytes, it says that the value is in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffff_ffff;
const PIECE = 65_536;
const PACKED_PIECE = 16_384;
const SUBJECT = 'Unpacked, the workbook is';

interface Entry {
  readonly size: number;
  readonly checksum: number;
  readonly isDeflated: boolean;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export const damaged = (cause?: unknown) => new ReadTableError('The workbook is damaged or incomplete.', { cause });

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb8_8320 : 0);
  return remainder;
});

/** The CRC-32 of some bytes, given that of those before them. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}

function* unpacked({ bytes, isDeflated }: Entry): Generator<Uint8Array> {
  const parts: Uint8Array[] = [];
  const inflate = new Inflate((part) => parts.push(part));
  // A little at a time: each piece is unpacked whole, and may grow a thousandfold.
  for (let at = 0; at < bytes.length; at += PACKED_PIECE) {
    const piece = bytes.subarray(at, at + PACKED_PIECE);
    try {
      if (isDeflated) inflate.push(piece, at + PACKED_PIECE >= bytes.length);
      else parts.push(piece);
    } catch (error) {
      throw damaged(error);
    }
    yield* parts.splice(0);
  }
}

/** XML is in UTF-8, or in UTF-16 after a byte-order mark. */
const encodingOf = ([first]: Uint8Array) => (first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8');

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
    entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      size,
      checksum: long(at + 16),
      isDeflated: short(at + 10) !== 0,
      bytes,
    });
  }
  return entries;
}

/** A zip archive whose files are unpacked and checked as they are read, up to a limit for them all. */
export class Zip {
  readonly #entries: Map<string, Entry>;
  readonly #declared: number;
  readonly #meter: (size: number) => number;

  constructor(
    zip: ArrayBuffer,
    limit: number,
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
    this.#meter = unpackingMeter(limit, SUBJECT);
  }

  /** How much of the archive has been read, from 0 to 1. */
  get fraction(): number {
    return Math.min(1, this.#meter(0) / this.#declared);
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** A file's text, in pieces. A file that is not there has none. */
  async *text(name: string): AsyncGenerator<string> {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) return;
    const pause = pacer(this.signal);
    let decoder: TextDecoder | undefined;
    let checksum = 0;
    for (const part of unpacked(entry)) {
      this.#meter(part.length);
      for (let at = 0; at < part.length; at += PIECE) {
        const piece = part.subarray(at, at + PIECE);
        checksum = crc32(piece, checksum);
        yield (decoder ??= new TextDecoder(encodingOf(piece))).decode(piece, { stream: true });
        await pause();
      }
    }
    // Some programs leave the checksum out.
    if (entry.checksum !== 0 && checksum !== entry.checksum) throw damaged();
  }
}
