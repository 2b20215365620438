/** A PNG encoder that needs no canvas and no waiting, since `toSvg` has neither. */

import { zlibSync } from 'fflate';

let crcTable: Uint32Array | undefined;

function crcOf(bytes: Uint8Array): number {
  crcTable ??= Uint32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  let crc = ~0;
  for (const byte of bytes) crc = (crc >>> 8) ^ (crcTable[(crc ^ byte) & 255] as number);
  return ~crc;
}

export function encodePng(width: number, height: number, rgba: Uint8ClampedArray): Uint8Array<ArrayBuffer> {
  // Each row is stored as its difference from the one above, which is filter 2.
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = 2;
    for (let x = 0; x < stride; x++, from++)
      rows[to++] = (rgba[from] as number) - (y > 0 ? (rgba[from - stride] as number) : 0);
  }
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  const chunks = Object.entries({ IHDR: header, IDAT: zlibSync(rows), IEND: new Uint8Array() });

  const png = new Uint8Array(chunks.reduce((size, [, data]) => size + data.length + 12, 8));
  const view = new DataView(png.buffer);
  png.set([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
  let at = 8;
  for (const [type, data] of chunks) {
    view.setUint32(at, data.length);
    png.set(new TextEncoder().encode(type), at + 4);
    png.set(data, at + 8);
    view.setInt32(at + 8 + data.length, crcOf(png.subarray(at + 4, at + 8 + data.length)));
    at += data.length + 12;
  }
  return png;
}
