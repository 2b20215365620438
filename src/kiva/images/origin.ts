/**
 * The file behind an image. An `<img>` does not give up its bytes, so they are asked for again at its address,
 * which the browser's cache mostly answers.
 */

import { readFile } from '../file-source.js';
import { bytesOfDataUrl, bytesOfText } from './bytes.js';
import { EncodedImage } from './encoded-image.js';
import { imageFileOf, sizeOfFile, type ImageFile } from './image-file.js';

/** By element: its file, or `null` if that cannot be had, and the address that this holds for. */
const known = new WeakMap<object, { readonly url: string; readonly file: ImageFile | null }>();

/** Not `instanceof`, which fails for the element of another window, and in a worker. */
function isElement(image: unknown): image is HTMLImageElement {
  return (image as Partial<HTMLImageElement> | null)?.localName === 'img';
}

const addressOf = (image: HTMLImageElement) => image.currentSrc || image.src;

function isFetchable(image: HTMLImageElement): boolean {
  const url = addressOf(image);
  return /^(https?|blob):/.test(url) && (image.crossOrigin !== null || new URL(url).origin === globalThis.origin);
}

/**
 * An address may give another picture by now, as that of a camera does. The page's record of what its images
 * weighed tells. Where that has no entry, only an answer that may be cached is trusted.
 */
function isAsLoaded(url: string, { length }: Uint8Array, caching: string | null): boolean {
  const loads = performance.getEntriesByName(url, 'resource') as PerformanceResourceTiming[];
  const sizes = loads.flatMap((load) =>
    load.initiatorType === 'img' && load.decodedBodySize > 0 ? load.decodedBodySize : [],
  );
  return sizes.length > 0 ? sizes.every((size) => size === length) : !caching?.includes('no-store');
}

function remember(
  image: HTMLImageElement,
  url: string,
  bytes: Uint8Array<ArrayBuffer> | null,
  caching: string | null = null,
): void {
  const isTrusted = bytes && (!url.startsWith('http') || isAsLoaded(url, bytes, caching));
  known.set(image, { url, file: isTrusted ? imageFileOf(bytes) : null });
}

/** Saving and drawing cannot wait, and fetching is far quicker than encoding every pixel would be. */
function fetchAtOnce(image: HTMLImageElement, url: string): void {
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.withCredentials = image.crossOrigin === 'use-credentials';
    request.send();
    const bytes = request.status === 200 ? bytesOfText(request.responseText) : null;
    remember(image, url, bytes, request.getResponseHeader('cache-control'));
  } catch {
    // The pixels will serve. The network may be back by the next time.
  }
}

/** The file that an image shows, or `null` if it has only pixels. */
export function fileOf(image: unknown): ImageFile | null {
  if (image instanceof EncodedImage) return image.file;
  if (!isElement(image)) return null;
  const url = addressOf(image);
  if (known.get(image)?.url !== url) {
    if (url.startsWith('data:')) remember(image, url, bytesOfDataUrl(url));
    else if (isFetchable(image)) fetchAtOnce(image, url);
  }
  const file = known.get(image)?.url === url ? known.get(image)?.file : null;
  const size = file && !image.srcset ? sizeOfFile(file) : null;
  return file && (!size || (size[0] === image.naturalWidth && size[1] === image.naturalHeight)) ? file : null;
}

/** Gets an element's file without holding the page up, so that `fileOf` has it. It never rejects. */
export async function fetchFileOf(image: unknown): Promise<void> {
  if (!isElement(image) || !isFetchable(image) || known.get(image)?.url === addressOf(image)) return;
  const url = addressOf(image);
  try {
    const credentials = image.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
    const response = await fetch(url, { cache: 'force-cache', credentials });
    remember(image, url, await readFile(response), response.headers.get('cache-control'));
  } catch {
    // As in `fetchAtOnce`.
  }
}

/** A program often revokes a `blob:` address as soon as its image has loaded, so that file is read at once. */
export function holdFileOf(image: unknown): void {
  if (isElement(image) && addressOf(image).startsWith('blob:')) void fetchFileOf(image);
}

/** An address that an image can be fetched from again, in another page too. */
export function lastingUrlOf(image: unknown): string | null {
  if (image instanceof EncodedImage) return image.url;
  if (!isElement(image) || !/^https?:/.test(addressOf(image))) return null;
  // As it was written, so that a relative one still works when the site moves.
  return addressOf(image) === image.src ? image.getAttribute('src') : addressOf(image);
}
