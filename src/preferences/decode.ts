import { describeValue } from '../traits/index.js';
import { PreferencesError } from './errors.js';

/** How to read the bytes of a preferences file. */
export interface PreferencesLoadOptions {
  /** The encoding of bytes with no byte-order mark, as `TextDecoder` names it. */
  readonly encoding?: string;
  /** Told when the encoding had to be guessed, or a `#` may have cut a value short. The default is `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Every file has ASCII punctuation, which in UTF-16 puts zero bytes on one side of the pairs. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = (side: number) => bytes.subarray(0, 4096).filter((byte, index) => !byte && index % 2 === side).length;
  if (bytes.length % 2 !== 0 || zeros(0) === zeros(1)) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding.startsWith('utf-32')) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const characterAt = (_: unknown, index: number) =>
      String.fromCodePoint(view.getUint32(index * 4, encoding === 'utf-32le'));
    return Array.from({ length: Math.ceil(bytes.length / 4) }, characterAt).join('');
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Unless it is streaming, Node 20 reads Windows-1252 as Latin-1 and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The text of a file: by its byte-order mark, else as told, else UTF-16, UTF-8 or Windows-1252. */
export function decodeIni(source: string | ArrayBuffer | ArrayBufferView, options: PreferencesLoadOptions): string {
  if (typeof source === 'string') return source;
  if (!ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer)) {
    throw new PreferencesError(`Preferences load from text or bytes, not ${describeValue(source)}.`);
  }
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const encoding = marked ?? options.encoding ?? unmarkedUtf16(bytes);
  try {
    return decodeAs(encoding ?? 'utf-8', bytes);
  } catch (cause) {
    if (encoding) throw new PreferencesError(`The file cannot be read as ${encoding}.`, { cause });
  }
  return decodeByLine(bytes, options.onWarning ?? console.warn);
}

/** A file that two editors have saved may be UTF-8 in all lines but one. */
function decodeByLine(bytes: Uint8Array, warn: (message: string) => void): string {
  const lines: string[] = [];
  let firstGuess = 0;
  for (let start = 0; start < bytes.length;) {
    const line = bytes.subarray(start, bytes.indexOf(0x0a, start) + 1 || bytes.length);
    try {
      lines.push(decodeAs('utf-8', line));
    } catch {
      lines.push(decodeAs('windows-1252', line));
      firstGuess ||= lines.length;
    }
    start += line.length;
  }
  warn(`Line ${firstGuess} is not UTF-8. Such lines were read as Windows-1252; for another, give the encoding option.`);
  return lines.join('');
}
