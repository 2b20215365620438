import { ReadTableError } from '../errors.js';
import { checkBytes } from './limits.js';

const END_OF_DIRECTORY = 0x0605_4b50;
const DEFLATED = 8;

interface Entry {
  readonly name: string;
  readonly size: number;
  /** The entry's bytes, if they are compressed. */
  readonly packed: Uint8Array<ArrayBuffer> | null;
}

function entriesOf(zip: ArrayBuffer): Entry[] {
  const view = new DataView(zip);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = zip.byteLength - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let at = long(end + 16);
  return Array.from({ length: short(end + 10) }, () => {
    const entry = at;
    at += 46 + short(entry + 28) + short(entry + 30) + short(entry + 32);
    const local = long(entry + 42);
    const start = local + 30 + short(local + 26) + short(local + 28);
    return {
      name: new TextDecoder().decode(new Uint8Array(zip, entry + 46, short(entry + 28))),
      size: long(entry + 24),
      packed: short(entry + 10) === DEFLATED ? new Uint8Array(zip, start, long(entry + 20)) : null,
    };
  });
}

/**
 * Refuses a workbook that is damaged or unpacks to more than `limit`, before anything holds it unpacked.
 * The sizes that it declares are checked first, and then the true ones, since a declaration can be wrong.
 */
export async function checkWorkbook(zip: ArrayBuffer, limit: number, signal?: AbortSignal): Promise<void> {
  const damaged = (cause: unknown) => new ReadTableError('The workbook is damaged or incomplete.', { cause });
  let entries: Entry[];
  try {
    entries = entriesOf(zip);
  } catch (error) {
    throw damaged(error);
  }
  if (!entries.some(({ name }) => name === 'xl/workbook.xml')) {
    throw new ReadTableError(
      'The file is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.',
    );
  }
  const subject = 'Unpacked, the workbook is';
  checkBytes(
    entries.reduce((sum, { size }) => sum + size, 0),
    limit,
    subject,
  );
  let total = 0;
  for (const { packed } of entries) {
    if (!packed) continue;
    const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate-raw')).getReader();
    const read = () => reader.read().catch((error: unknown) => Promise.reject(damaged(error)));
    try {
      for (let part; (part = (await read()).value); signal?.throwIfAborted())
        checkBytes((total += part.length), limit, subject);
    } finally {
      await reader.cancel().catch(() => undefined);
    }
  }
}
