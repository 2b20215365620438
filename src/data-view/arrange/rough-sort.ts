/**
 * Puts texts in nearly a collator's order without asking it about any pair of them. It is asked only for the order of
 * their letters, from which each text is spelled as numbers for a radix sort. That knows nothing of accents, nor of
 * letters that count as one or as two, so the result must be checked.
 */

import { inChunks, type Work } from '../slices.js';
import { HIGH, radixSort } from './radix-sort.js';

export type Compare = (a: string, b: string) => number;

const CHUNK = 2048;
const SHORT = 1 << 11;
/** The letters are taken from the starts of about this many texts. Any that is missed has no weight. */
const SAMPLE = 30_000;
/** The weights from that of 0 up also spell a number's length. This many are kept free for it after that of 9. */
const LENGTHS = 14;

interface Alphabet {
  /** By code point, from 1. Letters that differ only in case or accent have the same, and 0 is one to pass over. */
  readonly weights: Uint32Array;
  /** Every weight is below it. */
  readonly base: number;
}

function* alphabetOf(texts: readonly string[], compare: Compare): Work<Alphabet> {
  const weights = new Uint32Array(0x11_0000).fill(1, 48, 58);
  const letters = Array.from('0123456789');
  for (let index = 0, seen = 0; index < texts.length; index += Math.ceil(texts.length / SAMPLE)) {
    if (++seen % CHUNK === 0) yield;
    const text = texts[index] ?? '';
    for (let at = 0; at < text.length && at < 200; at++) {
      const code = text.codePointAt(at) ?? 0;
      if (weights[code] === 0) weights[code] = letters.push(String.fromCodePoint(code));
    }
  }
  let [weight, last, room] = [0, '', 0];
  for (const [at, letter] of letters.sort(compare).entries()) {
    if (at % CHUNK === 0) yield;
    // What follows two letters, here the two lowest characters, decides only if they are the same but for an accent.
    if (compare(`${last}\n`, `${letter}\t`) < 0) [weight, room] = [weight + room + 1, 0];
    if (letter === '9') room = LENGTHS;
    weights[(last = letter).codePointAt(0) ?? 0] = weight;
  }
  return { weights, base: weight + room + 1 };
}

/** The value of a digit of any script, or 10 or more. */
const digitAt = (text: string, at: number, weights: Uint32Array) =>
  at < text.length ? ((weights[text.charCodeAt(at)] ?? 0) - (weights[48] ?? 0)) >>> 0 : 10;

/**
 * The next weights of a text, as many as a number holds, and moves its offset past them. A number in the text is
 * spelled as its length and then its digits, without the zeros in front.
 */
function nextKey(text: string, offsets: Uint32Array, index: number, { weights, base }: Alphabet): number {
  const zero = weights[48] ?? 0;
  let key = 0;
  let at = offsets[index] ?? 0;
  let isInNumber = at > 0 && digitAt(text, at - 1, weights) < 10;
  for (let span = base; span < 2 ** 53;) {
    let weight = 0;
    if (at < text.length) {
      const code = text.codePointAt(at) ?? 0;
      weight = weights[code] ?? 0;
      const isDigit = code <= 0xffff && (weight - zero) >>> 0 < 10;
      if (isDigit && !isInNumber) {
        let first = at;
        while (digitAt(text, first, weights) === 0 && digitAt(text, first + 1, weights) < 10) first++;
        for (weight = zero + 1; weight < zero + 9 + LENGTHS && digitAt(text, first + weight - zero, weights) < 10;)
          weight++;
        // If this is the last weight, the next key begins the number again.
        if (span * base < 2 ** 53) at = first;
      } else at += code > 0xffff ? 2 : 1;
      isInNumber = isDigit;
      if (weight === 0) continue;
    }
    key = key * base + weight;
    span *= base;
  }
  offsets[index] = at;
  return key;
}

/** The engine sorts 64-bit integers quickly, and one holds a key with its place in a short run. */
function sortShort(run: Uint32Array, keys: Float64Array, words: Uint32Array): void {
  const { length } = run;
  for (let at = 0; at < length; at++) {
    const key = keys[(words[2 * SHORT + at] = run[at] ?? 0)] ?? 0;
    words[2 * at + HIGH] = key / 2 ** 21;
    words[2 * at + 1 - HIGH] = (key << 11) | at;
  }
  new BigUint64Array(words.buffer, 0, length).sort();
  for (let at = 0; at < length; at++) run[at] = words[2 * SHORT + ((words[2 * at + 1 - HIGH] ?? 0) % SHORT)] ?? 0;
}

/** Sorts indices of `texts` by the first letters, then each run that has the same by the next, and so on. */
export function* roughSort(order: Uint32Array, texts: readonly string[], compare: Compare): Work {
  const alphabet = yield* alphabetOf(texts, compare);
  const keys = new Float64Array(texts.length);
  const offsets = new Uint32Array(texts.length);
  const packed = new Uint32Array(3 * SHORT);
  const bounds = [0, order.length];
  for (let spent = 0; bounds.length > 0;) {
    const [to = 0, from = 0] = [bounds.pop(), bounds.pop()];
    const run = order.subarray(from, to);
    if ((spent += run.length) > CHUNK) {
      spent = 0;
      yield;
    }
    yield* inChunks(run.length, CHUNK, (start, end) => {
      for (let at = start; at < end; at++) {
        const index = run[at] ?? 0;
        keys[index] = nextKey(texts[index] ?? '', offsets, index, alphabet);
      }
    });
    if (run.length > SHORT) yield* radixSort(run, keys);
    else sortShort(run, keys, packed);
    let first = 0;
    yield* inChunks(run.length, 8 * CHUNK, (start, end) => {
      let key = keys[run[first] ?? 0] ?? 0;
      for (let at = start + 1; at <= end; at++) {
        const next = at < run.length ? (keys[run[at] ?? 0] ?? 0) : -1;
        if (next === key) continue;
        // A key that ends in 0 is of texts that have ended. A pair is as soon collated.
        if (at - first > 2 && key % alphabet.base > 0) bounds.push(from + first, from + at);
        first = at;
        key = next;
      }
    });
  }
}
