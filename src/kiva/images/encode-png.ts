/** A PNG encoder that needs no canvas and no waiting, since `toSvg` has neither. */

import type { Chore } from '../../traits/index.js';
import type { Point } from '../affine.js';
import { Deflater } from './deflater.js';

const CRC_STEP = 2 ** 18;

let crcTable: Int32Array | undefined;

function crcAfter(before: number, bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  }));
  let crc = before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] as number)) & 255] as number);
  return crc;
}

/** Each row is stored as its difference from the one above, which is filter 2. */
function filtered(rgba: Uint8ClampedArray, above: Uint8ClampedArray): Uint8Array<ArrayBuffer> {
  const stride = above.length;
  const rows = new Uint8Array(rgba.length + rgba.length / stride);
  for (let from = 0, to = 0; from < rgba.length;) {
    const before = from > 0 ? rgba.subarray(from - stride, from) : above;
    rows[to++] = 2;
    for (let x = 0; x < stride; x++) rows[to++] = (rgba[from++] as number) - (before[x] as number);
  }
  return rows;
}

/** @param bands Whole rows of RGBA, from the top. */
export function* encodePng(
  [width, height]: Point,
  bands: Iterable<Uint8ClampedArray>,
  canWait: boolean,
): Chore<Uint8Array<ArrayBuffer>> {
  const deflater = new Deflater(canWait);
  let above: Uint8ClampedArray = new Uint8ClampedArray(width * 4);
  for (const band of bands) {
    yield* deflater.push(filtered(band, above));
    above = band.subarray(-width * 4);
  }
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  const chunks = Object.entries({ IHDR: header, IDAT: yield* deflater.end(), IEND: new Uint8Array() });

  const png = new Uint8Array(chunks.reduce((size, [, data]) => size + data.length + 12, 8));
  const view = new DataView(png.buffer);
  png.set([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
  let at = 8;
  for (const [type, data] of chunks) {
    const name = new TextEncoder().encode(type);
    view.setUint32(at, data.length);
    png.set(name, at + 4);
    let crc = crcAfter(~0, name);
    for (let done = 0; done < data.length; done += CRC_STEP) {
      const piece = data.subarray(done, done + CRC_STEP);
      png.set(piece, at + 8 + done);
      crc = crcAfter(crc, piece);
      yield;
    }
    view.setInt32(at + 8 + data.length, ~crc);
    at += data.length + 12;
  }
  return png;
}
