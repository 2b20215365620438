/**
 * WOFF2, decoded in plain JavaScript, which every content security policy allows. That decoder can run for ever
 * on a damaged stream, so the platform's own is asked first whether the file is sound.
 */

import { nodeModule } from '../node-module.js';
import { signatureOf, type Bytes } from './font-container.js';

const HEADER = 48;
const [GLYF, LOCA, OWN_TAG] = [10, 11, 63];

/** The compressed stream, which follows a directory whose entries vary in length. */
function streamOf(bytes: Bytes): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = HEADER;
  const skipBase128 = () => {
    while (view.getUint8(at++) & 0x80);
  };
  const readShort = () => {
    const code = view.getUint8(at++);
    if (code === 253) return view.getUint16((at += 2) - 2);
    return code > 253 ? view.getUint8(at++) + (code === 255 ? 253 : 506) : code;
  };
  for (let left = view.getUint16(12); left > 0; left--) {
    const flags = view.getUint8(at++);
    const isOutlines =
      (flags & OWN_TAG) === OWN_TAG
        ? ['glyf', 'loca'].includes(signatureOf(bytes.subarray((at += 4) - 4)))
        : [GLYF, LOCA].includes(flags & OWN_TAG);
    skipBase128();
    // A transformed table has a second length. Version 0 is a transform for the outlines, and none for the rest.
    if (isOutlines === (flags >> 6 === 0)) skipBase128();
  }
  if (signatureOf(bytes.subarray(4)) === 'ttcf') {
    at += 4;
    for (let fonts = readShort(); fonts > 0; fonts--) {
      let tables = readShort();
      for (at += 4; tables > 0; tables--) readShort();
    }
  }
  return bytes.subarray(at, at + view.getUint32(20));
}

/** The same file with any WOFF2 compression undone. */
export async function decompressed(bytes: Bytes): Promise<Bytes> {
  if (signatureOf(bytes) !== 'wOF2') return bytes;
  const { woff2Decode } = await import('woff-lib/woff2/decode');
  try {
    if (typeof FontFace === 'function') await new FontFace('check', bytes).load();
    else nodeModule('node:zlib')?.brotliDecompressSync(streamOf(bytes));
    return new Uint8Array(await woff2Decode(bytes));
  } catch (cause) {
    throw new Error('the WOFF2 file is damaged or cut short.', { cause });
  }
}
