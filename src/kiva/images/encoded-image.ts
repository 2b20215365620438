import { describeValue } from '../../traits/index.js';
import type { Point } from '../affine.js';
import { DrawingError } from '../errors.js';
import { localPath, nameOf, readFile, type FileSource } from '../file-source.js';
import { decodeNatively } from '../platform.js';
import { dataUrl } from './bytes.js';
import { imageFileOf, type ImageFile } from './image-file.js';

/** A URL, the bytes of an image file, or a `File`, `Blob` or `Response`. In Node, also a path. */
export type ImageSource = FileSource;

async function decodeAsElement(src: string): Promise<CanvasImageSource> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

function decodeFile({ type, bytes }: ImageFile): Promise<CanvasImageSource> {
  if (decodeNatively) return decodeNatively(bytes);
  // No browser makes a bitmap of an SVG file, and it would not stay sharp.
  if (type === 'image/svg+xml' && typeof Image === 'function') return decodeAsElement(dataUrl(type, bytes));
  if (typeof createImageBitmap === 'function') return createImageBitmap(new Blob([bytes], { type }));
  throw new Error('there is no decoder. In Node, import "enable-elements/kiva/node".');
}

function checkedFile(bytes: Uint8Array<ArrayBuffer>): ImageFile {
  const file = imageFileOf(bytes);
  if (file) return file;
  throw new Error(
    bytes.length === 0 ? 'the file is empty.' : 'it is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG file.',
  );
}

function failure(name: string | null | undefined, cause: unknown): DrawingError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new DrawingError(`The image ${name ? `${describeValue(name)} ` : ''}could not be loaded: ${reason}`, {
    cause,
  });
}

/**
 * An image that keeps the file that it came from, so that it is saved and exported in that encoding. `loadImage`
 * makes one, and so does opening a scene.
 */
export class EncodedImage {
  /** @internal */
  decoded: CanvasImageSource | null = null;
  #decoding: Promise<void> | null = null;

  /** @internal */
  file: ImageFile | null;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** Where it was fetched from, if it was. */
  readonly url: string | null;

  /** @internal */
  constructor([width, height]: Point, file: ImageFile | null, url: string | null) {
    [this.width, this.height, this.file, this.url] = [width, height, file, url];
  }

  /** Gets the pixels ready for `drawImage`. A canvas does so by itself. After a failure, it can be tried again. */
  decode(): Promise<void> {
    return (this.#decoding ??= this.#decode().catch((cause: unknown) => {
      this.#decoding = null;
      throw failure(this.url, cause);
    }));
  }

  /** Vue wraps only objects tagged `Object`. A proxy would break private fields. */
  get [Symbol.toStringTag](): string {
    return 'EncodedImage';
  }

  async #decode(): Promise<void> {
    if (this.decoded) return;
    const url = this.url ?? '';
    try {
      // Always by `fetch`: a scene must not be able to name a file of the machine that opens it.
      this.file ??= checkedFile(await readFile(await fetch(url)));
    } catch (error) {
      // A page may show an image that it may not read.
      if (!(error instanceof TypeError) || typeof Image !== 'function') throw error;
      this.decoded = await decodeAsElement(url);
      return;
    }
    this.decoded = await decodeFile(this.file);
  }
}

/**
 * Reads and decodes an image file.
 *
 * @example
 * const photo = new ImageComponent({ image: await loadImage(input.files[0]) });
 */
export async function loadImage(source: ImageSource): Promise<EncodedImage> {
  const isAddress = typeof source === 'string' || source instanceof URL;
  try {
    const file = checkedFile(await readFile(source));
    const decoded = await decodeFile(file);
    const { width, height } = decoded as ImageBitmap;
    const url = isAddress && !localPath(source) && !/^(data|blob):/i.test(String(source)) ? String(source) : null;
    return Object.assign(new EncodedImage([width, height], file, url), { decoded });
  } catch (cause) {
    throw failure(nameOf(source), cause);
  }
}
