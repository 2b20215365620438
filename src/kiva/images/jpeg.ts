/** The header of a JPEG: enough to put the file into another without decoding it. */

import { IDENTITY_MATRIX, type AffineMatrix, type Point } from '../affine.js';
import { joinBytes } from './bytes.js';

export interface Jpeg {
  /** As stored, before it is turned upright. */
  readonly size: Point;
  readonly channels: number;
  /** From the unit square as stored to that as shown, with y down. */
  readonly toUpright: AffineMatrix;
  /** The colour profile, which may be empty. */
  readonly profile: Uint8Array;
  /** The file, with no mark that asks a viewer to turn it: some would and some would not. */
  unturned(): Uint8Array<ArrayBuffer>;
}

/** By Exif's orientation, from 2. */
const TURNS: readonly AffineMatrix[] = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

const [EXIF, PROFILE, SCAN, ORIENTATION_TAG] = [0xe1, 0xe2, 0xda, 0x112];
/** Baseline, extended and progressive: the kinds that every reader has. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/** Where in the file the orientation's one significant byte is, or -1. */
function orientationAt(view: DataView, tiff: number, end: number): number {
  const isLittle = view.getUint8(tiff) === 0x49;
  const directory = tiff + view.getUint32(tiff + 4, isLittle);
  const count = directory + 2 <= end ? view.getUint16(directory, isLittle) : 0;
  for (let at = directory + 2; at < directory + 2 + count * 12 && at + 12 <= end; at += 12)
    if (view.getUint16(at, isLittle) === ORIENTATION_TAG) return at + (isLittle ? 8 : 9);
  return -1;
}

/** `null` if the header is damaged, or of a rare kind. */
export function readJpeg(bytes: Uint8Array<ArrayBuffer>): Jpeg | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const profile: Uint8Array[] = [];
  let [frame, mark] = [-1, -1];
  for (let at = 2; bytes[at] === 0xff && bytes[at + 1] !== SCAN && at + 18 <= bytes.length;) {
    const marker = view.getUint8(at + 1);
    const end = marker === 0xff ? at + 1 : Math.min(bytes.length, at + 2 + view.getUint16(at + 2));
    const label = String.fromCharCode(...bytes.subarray(at + 4, at + 15));
    if (FRAMES.includes(marker) && bytes[at + 4] === 8) frame = at;
    if (marker === EXIF && mark < 0 && label.startsWith('Exif')) mark = orientationAt(view, at + 10, end);
    if (marker === PROFILE && label === 'ICC_PROFILE') profile.push(bytes.subarray(at + 18, end));
    at = end;
  }
  if (frame < 0) return null;
  const turn = TURNS[(bytes[mark] ?? 0) - 2];
  return {
    size: [view.getUint16(frame + 7), view.getUint16(frame + 5)],
    channels: view.getUint8(frame + 9),
    toUpright: turn ?? IDENTITY_MATRIX,
    profile: joinBytes(profile),
    unturned: () => (turn ? bytes.with(mark, 1) : bytes),
  };
}
