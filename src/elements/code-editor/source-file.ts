/** Reads a source file so that it can be written back as it was: with its encoding, its mark and its line ends. */

import { FileDialogError } from '../files/file-system.js';

export interface SourceForm {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly hasMark: boolean;
  readonly lineEnd: string;
}

export const PLAIN_FORM: SourceForm = { encoding: 'utf-8', hasMark: false, lineEnd: '\n' };
const LARGEST = 20_000_000;

function decoded(bytes: Uint8Array): [SourceForm['encoding'], string] {
  const mark = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return [encoding, new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)];
  } catch {
    // Every byte is a character of this one, so what is not edited is written back unchanged.
    return ['windows-1252', new TextDecoder('windows-1252').decode(bytes)];
  }
}

export async function readSource(file: Blob, name: string): Promise<{ text: string; form: SourceForm }> {
  if (file.size > LARGEST)
    throw new FileDialogError(`${name} is over ${LARGEST / 1e6} MB, which is too large to edit.`);
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new FileDialogError(`${name} could not be read. ${(cause as Error).message}`, { cause });
  });
  const [encoding, text] = decoded(new Uint8Array(bytes));
  if (text.includes('\0')) throw new FileDialogError(`${name} is not a text file.`);
  const hasMark = text.startsWith('\uFEFF');
  return {
    text: text.slice(hasMark ? 1 : 0),
    form: { encoding, hasMark, lineEnd: /\r\n|\r|\n/.exec(text)?.[0] ?? '\n' },
  };
}

/** A text that Windows-1252 cannot hold goes out as UTF-8. */
export function writeSource(text: string, { encoding, hasMark, lineEnd }: SourceForm): Uint8Array<ArrayBuffer> {
  const whole = (hasMark ? '\uFEFF' : '') + text.replaceAll('\n', lineEnd);
  if (encoding === 'windows-1252') {
    const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const codes = Array.from(whole, (character) => characters.indexOf(character));
    if (!codes.includes(-1)) return Uint8Array.from(codes);
  } else if (encoding !== 'utf-8') {
    const view = new DataView(new ArrayBuffer(2 * whole.length));
    for (let at = 0; at < whole.length; at++) view.setUint16(2 * at, whole.charCodeAt(at), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  return new TextEncoder().encode(whole);
}
