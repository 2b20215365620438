import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { checkBytes, MOST_BYTES } from './limits.js';
import type { ReadTableOptions, TableSource } from './options.js';

/** The part of the progress that a download takes. */
export const DOWNLOAD = 0.3;

async function download(response: Response, limit: number, { onProgress, signal }: ReadTableOptions): Promise<Blob> {
  const reader = response.body?.getReader();
  const cancel = () => void reader?.cancel().catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    if (!response.ok) throw new ReadTableError(`The server answered ${response.status}.`);
    const expected = Number(response.headers.get('content-length'));
    checkBytes(expected, limit);
    const parts: Blob[] = [];
    for (let size = 0, part; (part = (await reader?.read())?.value);) {
      parts.push(new Blob([part]));
      checkBytes((size += part.length), limit);
      if (expected > 0) onProgress?.(DOWNLOAD * Math.min(1, size / expected));
    }
    signal?.throwIfAborted();
    return new Blob(parts);
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

function toBlob(source: unknown, limit: number): Blob {
  if (source instanceof Blob) return source;
  if (typeof source === 'string' || source instanceof ArrayBuffer || ArrayBuffer.isView(source)) {
    checkBytes(typeof source === 'string' ? source.length : source.byteLength, limit);
    return new Blob([source as BlobPart]);
  }
  throw new ReadTableError(`readTable takes text, bytes, a Blob or a Response, not ${describeValue(source)}.`);
}

/** Text, if it is within the limit. A character counts as a byte. */
export function checkedText(text: string, { signal, maxBytes = MOST_BYTES }: ReadTableOptions): string {
  signal?.throwIfAborted();
  checkBytes(text.length, maxBytes);
  return text;
}

/** The whole file, if it is within the limit. */
export async function blobOf(source: TableSource, options: ReadTableOptions): Promise<Blob> {
  options.signal?.throwIfAborted();
  const limit = options.maxBytes ?? MOST_BYTES;
  const blob = source instanceof Response ? await download(source, limit, options) : toBlob(source, limit);
  checkBytes(blob.size, limit);
  return blob;
}
