/** The chunks of a PNG: enough to put the file into another without decoding it. */

import type { Point } from '../affine.js';
import { joinBytes } from './bytes.js';

export interface Png {
  readonly size: Point;
  readonly depth: number;
  /** 1 for grey or a palette, and 3 for colour. It is 0 if the rows are interlaced, or any pixel can be translucent. */
  readonly plainChannels: number;
  /** Red, green and blue for each index, or empty. */
  readonly palette: Uint8Array;
  /** The rows, filtered and compressed. */
  rows(): Uint8Array;
}

/** By the header's colour type. */
const CHANNELS = [1, 0, 3, 1];
const INDEXED = 3;

export function readPng(bytes: Uint8Array): Png | null {
  if (bytes.length < 33) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: { readonly type: string; readonly data: Uint8Array }[] = [];
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    chunks.push({ type, data: bytes.subarray(at + 8, at + 8 + view.getUint32(at)) });
  }
  const dataOf = (wanted: string) => joinBytes(chunks.filter(({ type }) => type === wanted).map(({ data }) => data));
  const [colorType, isInterlaced] = [view.getUint8(25), view.getUint8(28) !== 0];
  return {
    size: [view.getUint32(16), view.getUint32(20)],
    depth: view.getUint8(24),
    plainChannels: isInterlaced || dataOf('tRNS').length > 0 ? 0 : (CHANNELS[colorType] ?? 0),
    palette: colorType === INDEXED ? dataOf('PLTE') : new Uint8Array(),
    rows: () => dataOf('IDAT'),
  };
}
