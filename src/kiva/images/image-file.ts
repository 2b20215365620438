import type { Point } from '../affine.js';
import { readJpeg } from './jpeg.js';
import { readPng } from './png.js';

/** An image as it is stored. */
export interface ImageFile {
  /** The media type, such as `image/jpeg`. */
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const SIGNATURES = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xFF\xD8\xFF/,
  'image/gif': /^GIF8/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/avif': /^.{4}ftyp.{0,24}avi[fs]/s,
  'image/bmp': /^BM/,
  'image/svg+xml': /^(\xEF\xBB\xBF)?\s*(?=<)(?!<(!doctype )?html).*<svg[\s>]/is,
};

/** A file, known by its content and not by its name. `null` if it is of no kind that browsers share. */
export function imageFileOf(bytes: Uint8Array<ArrayBuffer>): ImageFile | null {
  const start = String.fromCharCode(...bytes.subarray(0, 2048));
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  return type ? { type, bytes } : null;
}

/** The size at which a JPEG or a PNG is shown, from its header. */
export function sizeOfFile({ type, bytes }: ImageFile): Point | null {
  if (type === 'image/png') return readPng(bytes)?.size ?? null;
  const jpeg = type === 'image/jpeg' ? readJpeg(bytes) : null;
  return jpeg && (jpeg.toUpright[0] === 0 ? [jpeg.size[1], jpeg.size[0]] : jpeg.size);
}
