/** LZ4, in the three wrappings that Parquet and Arrow use. Each fills an array of the size that the file declares. */

const FRAME = 0x184d_2204;

function fail(): never {
  throw new RangeError('The LZ4 data is damaged');
}

/**
 * Unpacks one block to `output` from `start` on, and gives where it ends. A block is runs of literal bytes, each followed
 * by a copy of earlier output, which may be that of an earlier block.
 */
function unpackBlock(input: Uint8Array, output: Uint8Array, start: number): number {
  let [from, to] = [0, start];
  const next = () => input[from++] ?? fail();
  /** A length of 15 goes on in the bytes that follow. */
  const lengthFrom = (nibble: number) => {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = next();
    return length;
  };
  while (from < input.length) {
    const token = next();
    const literals = lengthFrom(token >> 4);
    if (from + literals > input.length || to + literals > output.length) fail();
    for (const end = to + literals; to < end;) output[to++] = input[from++] ?? 0;
    if (from === input.length) break;
    const distance = next() | (next() << 8);
    const end = to + lengthFrom(token & 15) + 4;
    if (distance === 0 || distance > to || end > output.length) fail();
    // Byte by byte, since a copy may overlap what it writes.
    for (; to < end; to++) output[to] = output[to - distance] ?? 0;
  }
  return to;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function unpackLz4Block(input: Uint8Array, output: Uint8Array): void {
  if (unpackBlock(input, output, 0) !== output.length) fail();
}

/** Each block of a frame, and whether it is stored as it is. */
function* blocksOf(input: Uint8Array): Generator<[block: Uint8Array, isStored: boolean]> {
  const view = viewOf(input);
  if (view.getUint32(0, true) !== FRAME) fail();
  const flags = view.getUint8(4);
  const [hasBlockChecksums, hasSize, hasDictionary] = [flags & 16, flags & 8, flags & 1];
  let at = 7 + (hasSize ? 8 : 0) + (hasDictionary ? 4 : 0);
  for (let header; (header = view.getInt32(at, true)) !== 0; at += hasBlockChecksums ? 4 : 0) {
    yield [input.subarray(at + 4, (at += 4 + (header & 0x7fff_ffff))), header < 0];
  }
}

function fillFromFrame(input: Uint8Array, output: Uint8Array): number {
  let filled = 0;
  for (const [block, isStored] of blocksOf(input)) {
    if (isStored) output.set(block, filled);
    filled = isStored ? filled + block.length : unpackBlock(block, output, filled);
  }
  return filled;
}

export function unpackLz4Frame(input: Uint8Array, output: Uint8Array): void {
  if (fillFromFrame(input, output) !== output.length) fail();
}

/** For a frame whose size is not known. `meter` is told of the room that it could need, before that is taken. */
export function unpackUnsizedLz4(input: Uint8Array, meter: (size: number) => void): Uint8Array {
  const largestBlock = 256 * 4 ** (((input[5] ?? 0) >> 4) & 7);
  const room = [...blocksOf(input)].reduce((sum, [block]) => sum + Math.min(largestBlock, 256 * block.length), 0);
  meter(room);
  const output = new Uint8Array(room);
  const size = fillFromFrame(input, output);
  meter(size - room);
  return output.slice(0, size);
}

/** Parquet's first LZ4 codec, under which programs wrote Hadoop's blocks, a frame, or one bare block. */
export function unpackOldLz4(input: Uint8Array, output: Uint8Array): void {
  const view = viewOf(input);
  // Each of Hadoop's blocks follows its two sizes, which add up only if that is what this is.
  const blocks: Uint8Array[] = [];
  let [at, size] = [0, 0];
  while (at + 8 <= input.length) {
    size += view.getUint32(at);
    blocks.push(input.subarray(at + 8, (at += 8 + view.getUint32(at + 4))));
  }
  if (input.length > 4 && view.getUint32(0, true) === FRAME) unpackLz4Frame(input, output);
  else if (at !== input.length || size !== output.length) unpackLz4Block(input, output);
  else if (blocks.reduce((filled, block) => unpackBlock(block, output, filled), 0) !== size) fail();
}
