import { describeValue } from '../../../traits/index.js';
import { ReadTableError } from '../../errors.js';
import { DelimitedParser, LONGEST_ROW, type Shortcut, type Syntax } from '../../exchange/delimited.js';
import { pacer } from '../../slices.js';
import type { ReadTableOptions } from '../options.js';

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

export function encodingMarked(head: Uint8Array): string | null {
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

function pieceOf(text: string, end: number, size: number): TextPiece {
  const isLast = end === size;
  // Ctrl+Z ends a file that was written under DOS.
  return { text: isLast && text.endsWith('\x1a') ? text.slice(0, -1) : text, isLast, fraction: end / size };
}

function decoded(blob: Blob, encoding: string, signal?: AbortSignal, fatal = false): TextFile {
  return async function* () {
    const decoder = new TextDecoder(encoding, { fatal });
    const pause = pacer(signal);
    for (let start = 0; start < blob.size; start += BLOCK) {
      const block = new Uint8Array(await blob.slice(start, start + BLOCK).arrayBuffer());
      for (let at = 0; at < block.length; at += PIECE) {
        const end = Math.min(start + at + PIECE, blob.size);
        const isLast = end === blob.size;
        const text =
          decoder.decode(block.subarray(at, at + PIECE), { stream: true }) + (isLast ? decoder.decode() : '');
        yield pieceOf(text, end, blob.size);
        await pause();
      }
    }
  };
}

/** Text that needs no decoding. As from bytes, a byte-order mark is dropped. */
export function textFileOf(whole: string, signal?: AbortSignal): TextFile {
  return async function* () {
    const pause = pacer(signal);
    for (let start = whole.startsWith('\ufeff') ? 1 : 0; start < whole.length; start += PIECE) {
      yield pieceOf(whole.slice(start, start + PIECE), Math.min(start + PIECE, whole.length), whole.length);
      await pause();
    }
  };
}

async function countOf(pattern: RegExp, file: TextFile): Promise<number> {
  let count = 0;
  for await (const { text } of file()) count += text.match(pattern)?.length ?? 0;
  return count;
}

async function isUtf8(blob: Blob, signal?: AbortSignal): Promise<boolean> {
  const pieces = decoded(blob, 'utf-8', signal, true)();
  try {
    while (!(await pieces.next()).done);
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** UTF-8, unless more of the characters beyond ASCII would be lost than read. One bad byte does not decide it. */
async function guessEncoding(blob: Blob, { signal, onWarning }: ReadTableOptions): Promise<string> {
  if (await isUtf8(blob, signal)) return 'utf-8';
  // A file may hold the replacement character itself, as these three bytes.
  const held = await countOf(/\xef\xbf\xbd/g, decoded(blob, 'windows-1252', signal));
  const lost = (await countOf(/\ufffd/g, decoded(blob, 'utf-8', signal))) - held;
  const read = (await countOf(/[\u0080-\ufffc]/g, decoded(blob, 'utf-8', signal))) + held;
  const hint = 'If letters look wrong, set the encoding option.';
  if (lost > read) onWarning?.(`The file is not UTF-8, and was read as Windows-1252. ${hint}`);
  else onWarning?.(`The file is UTF-8, but ${lost} of its characters are damaged and show as \ufffd. ${hint}`);
  return lost > read ? 'windows-1252' : 'utf-8';
}

/** Whether a file's first bytes are no text in any encoding that would be guessed. */
export function isBinary(head: Uint8Array): boolean {
  if (encodingMarked(head)) return false;
  const text = new TextDecoder(encodingByZeros(head) ?? 'windows-1252').decode(head);
  return Array.from(text).filter((character) => character < '\t').length > Math.max(1, text.length / 100);
}

/** Decodes by the byte-order mark, else the `encoding` option, else as UTF-16, UTF-8 or Windows-1252. */
export async function openText(blob: Blob, head: Uint8Array, options: ReadTableOptions): Promise<TextFile> {
  const encoding =
    encodingMarked(head) ?? options.encoding ?? encodingByZeros(head) ?? (await guessEncoding(blob, options));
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

/** Visits each row with its index. Gives the number of a row whose quote never closed. */
export async function eachRow(
  file: TextFile,
  syntax: Syntax,
  visit: (cells: string[], quoted: readonly boolean[], index: number) => void,
  onProgress?: (fraction: number) => void,
  shortcut?: Shortcut,
): Promise<number | null> {
  const parser: DelimitedParser = new DelimitedParser(
    syntax,
    (cells, quoted) => visit(cells, quoted, parser.rowCount - 1),
    shortcut,
  );
  for await (const { text, isLast, fraction } of file()) {
    parser.push(text, isLast);
    if (parser.overlongRow !== null)
      throw new ReadTableError(`Row ${parser.overlongRow} is longer than the limit of ${LONGEST_ROW} characters.`);
    onProgress?.(fraction);
  }
  return parser.unclosedRow;
}
