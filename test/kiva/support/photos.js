/** A photograph: red, lime, blue and yellow quarters, from the top left, under noise that no lossless format packs. */
export async function photo(type = 'image/jpeg', width = 400, height = 300) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { alpha: false });
  const pixels = context.createImageData(width, height);
  for (let at = 0, seed = 1; at < width * height; at++) {
    const [isRight, isLow] = [at % width >= width / 2, at >= (width * height) / 2];
    const color = [isRight === isLow, isRight, isLow && !isRight];
    for (let channel = 0; channel < 3; channel++) {
      seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0;
      pixels.data[at * 4 + channel] = color[channel] ? 255 - (seed >>> 28) : seed >>> 28;
    }
    pixels.data[at * 4 + 3] = 255;
  }
  context.putImageData(pixels, 0, 0);
  return new Uint8Array(await (await context.canvas.convertToBlob({ type, quality: 0.7 })).arrayBuffer());
}

/** A JPEG with Exif data, as a camera writes it: an orientation, and a thumbnail whose header could be mistaken for the image's. */
export function withOrientation(jpeg, orientation, isLittle = true) {
  const tiff = new DataView(new ArrayBuffer(26));
  tiff.setUint16(0, isLittle ? 0x4949 : 0x4d4d);
  for (const [at, value] of [
    [2, 42],
    [8, 1],
    [10, 0x112],
    [12, 3],
    [18, orientation],
  ])
    tiff.setUint16(at, value, isLittle);
  for (const [at, value] of [
    [4, 8],
    [14, 1],
  ])
    tiff.setUint32(at, value, isLittle);
  const thumbnail = [0xff, 0xd8, 0xff, 0xc0, 0, 17, 8, 0, 9, 0, 9, 3];
  const segment = [...new TextEncoder().encode('Exif\0\0'), ...new Uint8Array(tiff.buffer), ...thumbnail];
  return new Uint8Array([0xff, 0xd8, 0xff, 0xe1, 0, segment.length + 2, ...segment, ...jpeg.subarray(2)]);
}

export const latin1 = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** The image files in an SVG. */
export function imagesIn(svg) {
  return [...svg.matchAll(/href="data:([^;]+);base64,([^"]+)"/g)].map(
    ([, type, text]) => new Blob([Uint8Array.from(atob(text), (unit) => unit.charCodeAt(0))], { type }),
  );
}
