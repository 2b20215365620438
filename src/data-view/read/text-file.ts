import { describeValue } from '../../traits/index.js';
import { ReadTableError } from '../errors.js';
import { pacer } from '../slices.js';
import type { ReadTableOptions } from './options.js';

/** Small enough that parsing one never holds the page up. */
const PIECE = 65_536;
/** A blob is read in larger blocks, since each read is a round trip. */
const BLOCK = 32 * PIECE;

export interface TextPiece {
  readonly text: string;
  readonly isLast: boolean;
  /** How much of the file has been given, from 0 to 1. */
  readonly fraction: number;
}

/** A file's text, in pieces, as many times as it is asked for. The whole is never held at once. */
export type TextFile = () => AsyncGenerator<TextPiece>;

function encodingMarked(head: Uint8Array): string | null {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new ReadTableError('The file is in UTF-32, which cannot be read. Save it as UTF-8.');
  }
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : null;
}

/** In UTF-16, each delimiter, digit and Latin letter has a zero byte, and always on the same side. */
function encodingByZeros(head: Uint8Array): string | null {
  const zeros = (side: number) => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(1, head.length / 20) || Math.min(even, odd) * 4 > Math.max(even, odd)) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decoded(blob: Blob, encoding: string, signal?: AbortSignal): TextFile {
  return async function* () {
    const decoder = new TextDecoder(encoding);
    const pause = pacer(signal);
    for (let start = 0; start < blob.size; start += BLOCK) {
      const block = new Uint8Array(await blob.slice(start, start + BLOCK).arrayBuffer());
      for (let at = 0; at < block.length; at += PIECE) {
        const end = Math.min(start + at + PIECE, blob.size);
        const isLast = end === blob.size;
        const text =
          decoder.decode(block.subarray(at, at + PIECE), { stream: true }) + (isLast ? decoder.decode() : '');
        yield { text, isLast, fraction: end / blob.size };
        await pause();
      }
    }
  };
}

const LOST = /\ufffd/g;
const BEYOND_ASCII = /[\u0080-\ufffc]/g;

/** UTF-8, unless more of the characters beyond ASCII would be lost than read. One bad byte does not decide it. */
async function guessEncoding(blob: Blob, { signal, onWarning }: ReadTableOptions): Promise<string> {
  let [lost, read] = [0, 0];
  for await (const { text } of decoded(blob, 'utf-8', signal)()) {
    lost += text.match(LOST)?.length ?? 0;
    if (read <= 2 * lost + 1000) read += text.match(BEYOND_ASCII)?.length ?? 0;
  }
  const hint = 'If letters look wrong, set the encoding option.';
  if (lost > read) onWarning?.(`The file is not UTF-8, and was read as Windows-1252. ${hint}`);
  else if (lost > 0)
    onWarning?.(`The file is UTF-8, but ${lost} of its characters are damaged and show as \ufffd. ${hint}`);
  return lost > read ? 'windows-1252' : 'utf-8';
}

/** Decodes by the byte-order mark, else the `encoding` option, else as UTF-16, UTF-8 or Windows-1252. */
export async function openText(blob: Blob, head: Uint8Array, options: ReadTableOptions): Promise<TextFile> {
  let encoding = encodingMarked(head) ?? options.encoding ?? encodingByZeros(head);
  if (encoding === null) {
    if (head.filter((byte) => byte < 9).length > head.length / 100) {
      throw new ReadTableError('The file is not text. Tables are read from CSV, TSV, JSON, JSON Lines and xlsx.');
    }
    encoding = await guessEncoding(blob, options);
  }
  try {
    new TextDecoder(encoding);
  } catch (cause) {
    throw new ReadTableError(`There is no encoding ${describeValue(encoding)}.`, { cause });
  }
  return decoded(blob, encoding, options.signal);
}

/** The first `length` characters or more, and whether they are all. */
export async function textStart(file: TextFile, length: number): Promise<{ text: string; isLast: boolean }> {
  let text = '';
  for await (const piece of file()) {
    text += piece.text;
    if (text.length >= length) return { text, isLast: piece.isLast };
  }
  return { text, isLast: true };
}
