/** The wrapping of font files. opentype.js reads one plain or WOFF font, so the other kinds are unpacked here. */

export type Bytes = Uint8Array<ArrayBuffer>;

const viewOf = (bytes: Bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const signatureOf = (bytes: Bytes) => String.fromCharCode(...bytes.subarray(0, 4));

const CUT_SHORT = 'the file is cut short.';
const MOST_FACES = 256;

/** Where each record of a font's table directory is, and where its table lies. */
function tablesOf(bytes: Bytes, start: number): { record: number; offset: number; length: number }[] {
  const view = viewOf(bytes);
  const [countAt, first, size, offsetAt] = signatureOf(bytes) === 'wOFF' ? [12, 44, 20, 4] : [4, 12, 16, 8];
  if (start + first > bytes.length) throw new Error(CUT_SHORT);
  let total = 0;
  return Array.from({ length: view.getUint16(start + countAt) }, (_, index) => {
    const record = start + first + index * size;
    if (record + size > bytes.length) throw new Error(CUT_SHORT);
    const [offset, length] = [view.getUint32(record + offsetAt), view.getUint32(record + offsetAt + 4)];
    if (offset + length > bytes.length || (total += length) > 2 * bytes.length) throw new Error(CUT_SHORT);
    return { record, offset, length };
  });
}

/** One face of a collection, as a file of its own. */
function extractFace(bytes: Bytes, start: number): Bytes {
  const tables = tablesOf(bytes, start);
  const padded = (length: number) => Math.ceil(length / 4) * 4;
  let at = 12 + 16 * tables.length;
  const face = new Uint8Array(tables.reduce((size, { length }) => size + padded(length), at));
  face.set(bytes.subarray(start, start + at));
  for (const { record, offset, length } of tables) {
    viewOf(face).setUint32(record - start + 8, at);
    face.set(bytes.subarray(offset, offset + length), at);
    at += padded(length);
  }
  return face;
}

/** For each face of a TTF, OTF, TTC or WOFF file, a function that gives it as a file of its own. */
export function facesIn(bytes: Bytes): (() => Bytes)[] {
  const signature = signatureOf(bytes);
  if (signature === 'ttcf') {
    const count = bytes.length >= 12 ? viewOf(bytes).getUint32(8) : 0;
    if (count < 1 || count > MOST_FACES) throw new Error(`a collection holds 1 to ${MOST_FACES} faces, not ${count}.`);
    if (bytes.length < 12 + 4 * count) throw new Error(CUT_SHORT);
    return Array.from(
      { length: count },
      (_, index) => () => extractFace(bytes, viewOf(bytes).getUint32(12 + 4 * index)),
    );
  }
  if (!['\0\x01\0\0', 'true', 'OTTO', 'wOFF'].includes(signature)) {
    throw new Error(bytes.length === 0 ? 'the file is empty.' : 'it is not a TTF, OTF, TTC, WOFF or WOFF2 font.');
  }
  tablesOf(bytes, 0);
  return [() => bytes];
}
