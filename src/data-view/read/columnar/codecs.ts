import { Gunzip } from 'fflate';
import { Decompress, decompress } from 'fzstd';

/** Fills `output`, which has the size that the file declares, and never makes more. */
export type Codec = (input: Uint8Array, output: Uint8Array) => void;

const PIECE = 16_384;

export const unpackZstd: Codec = (input, output) => void decompress(input, output);

/** For a frame whose size is not known. `meter` is told of each piece. */
export function unpackUnsizedZstd(input: Uint8Array, meter: (size: number) => void): Uint8Array {
  const parts: Uint8Array[] = [];
  new Decompress((part) => {
    meter(part.length);
    parts.push(part.slice());
  }).push(input, true);
  const output = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (output.set(part, at), at + part.length), 0);
  return output;
}

export const unpackGzip: Codec = (input, output) => {
  let filled = 0;
  const gunzip = new Gunzip((part) => {
    output.set(part, filled);
    filled += part.length;
  });
  for (let at = 0; at < input.length; at += PIECE)
    gunzip.push(input.subarray(at, at + PIECE), at + PIECE >= input.length);
  if (filled !== output.length) throw new RangeError('The gzip data is damaged');
};
