import { describeValue } from './errors.js';
import type { FontOptions } from './font.js';
import {
  FONT_DECORATIONS,
  FONT_SIZES,
  FONT_STRETCHES,
  FONT_STYLES,
  FONT_VARIANTS,
  FONT_WEIGHTS,
  GENERIC_FAMILIES,
  lookUp,
} from './font-names.js';

/** A text that does not describe a font. */
export class FontParseError extends Error {
  override name = 'FontParseError';
}

/** Turns a description into the options of a `Font`, or throws a `FontParseError`. */
export type FontParser = (description: string) => FontOptions;

const LONGEST_DESCRIPTION = 2000;
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|,|extra bold(?= .*\dp[tx])|[^\s,]+/gs;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;
/** A size with a unit, and CSS's line height, which plays no part. */
const LENGTH = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(p[tx]|r?em|in|[cm]m|pc|v[wh])(\/.*)?$/;
const HUNDRED = /^([1-9]|10)00$/;
const NOISE = /^(p[tx]|point|family)$/;
/** Weights that are common in names, as in Arial Black. They count only before the size of the CSS form. */
const RARE_WEIGHT = /^(\d+|black|book|roman|demi|hairline)$/;

type Descriptor = 'weight' | 'stretch' | 'style' | 'variants' | 'decorations' | 'normal';

function descriptorOf(word: string, isBeforeCssSize: boolean): Descriptor | undefined {
  const isIn = (words: readonly string[]) => words.includes(word);
  if (word === 'normal') return 'normal';
  if (isIn(FONT_STYLES)) return 'style';
  if (isIn(FONT_VARIANTS)) return 'variants';
  if (isIn(FONT_DECORATIONS)) return 'decorations';
  if (lookUp(FONT_STRETCHES, word) || /^[\d.]+%$/.test(word)) return 'stretch';
  if (isBeforeCssSize && /^\d+$/.test(word)) return 'weight';
  return lookUp(FONT_WEIGHTS, word) && (isBeforeCssSize || !RARE_WEIGHT.test(word)) ? 'weight' : undefined;
}

function indexOfSize(words: readonly string[]): number {
  const withUnit = words.findIndex((word) => LENGTH.test(word));
  if (withUnit >= 0) return withUnit;
  const [first, second] = words.flatMap((word, index) => (NUMBER.test(word) ? [index] : []));
  if (first === undefined) return words.findIndex((word) => word !== 'medium' && lookUp(FONT_SIZES, word));
  const isWeight = second !== undefined && HUNDRED.test(words[first] ?? '') && NOISE.test(words[second + 1] ?? '');
  return isWeight ? second : first;
}

/** Whether a word that could be a keyword reads as the next word of a name, as in `12px DejaVu Serif`. */
function continuesName(token: string, previous: string | undefined, isCss: boolean): boolean {
  if (previous?.toLowerCase() === 'new' && token.toLowerCase() === 'roman') return true;
  if (!isCss || !/^[A-Z]/.test(token)) return false;
  return previous === undefined ? token === 'PT' : !/^(bold|italic|oblique|underline)$/i.test(token);
}

/**
 * Reads a font description, in which case does not matter. Its words may come in any order
 * (`'Comic Sans 24 pt bold'`), or as in CSS (`'italic 700 14px "Fira Code", monospace'`).
 */
export function simpleParser(description: string): FontOptions {
  const refuse = (reason: string) => new FontParseError(`${describeValue(description)} is not a font: ${reason}.`);
  if (typeof description !== 'string') throw refuse('a description is a string');
  if (description.length > LONGEST_DESCRIPTION) throw refuse(`it is longer than ${LONGEST_DESCRIPTION} characters`);

  const tokens: string[] = description.replace(/(\dp[tx]) ?\/ ?/i, '$1/').match(TOKEN) ?? [];
  const words = tokens.map((token) => token.toLowerCase());
  const sizeAt = indexOfSize(words);
  const [, length = words[sizeAt], unit] = LENGTH.exec(words[sizeAt] ?? '') ?? [];
  if (unit && unit !== 'pt' && unit !== 'px') throw refuse(`its size must be in pt or px, not ${unit}`);
  const size = length === undefined ? 12 : (lookUp(FONT_SIZES, length) ?? Number(length));
  if (!(size > 0 && size < Infinity)) throw refuse(`its size must be above 0, not ${size}`);

  const afterSize = words[sizeAt + 1];
  const isCss =
    unit !== undefined &&
    afterSize !== undefined &&
    !descriptorOf(afterSize, false) &&
    words.slice(0, sizeAt).every((word) => descriptorOf(word, true));
  const isList = tokens.some((token) => /^["',]/.test(token));

  const found = { weight: 'normal', stretch: 'normal', style: 'normal', normal: '' };
  const sets = { variants: new Set<string>(), decorations: new Set<string>() };
  const family: string[] = [];
  let name: string[] = [];
  let generic: string | undefined;
  const endName = () => {
    if (name.length > 0) family.push(name.join(' '));
    if (generic) family.push(generic);
    name = [];
    generic = undefined;
  };

  for (const [index, token] of tokens.entries()) {
    if (index === sizeAt) continue;
    const word = token.toLowerCase();
    const descriptor = descriptorOf(word, index < sizeAt && (isCss || HUNDRED.test(word)));
    if (token === ',') {
      endName();
    } else if (/^["']/.test(token)) {
      if (token.length < 2 || token.at(-1) !== token[0]) throw refuse('a quote is not closed');
      endName();
      if (token.length > 2) family.push(token.slice(1, -1).replace(/\\(.)/gs, '$1'));
    } else if (continuesName(token, name.at(-1), (isCss || isList) && index > sizeAt)) {
      name.push(token);
    } else if (descriptor === 'variants' || descriptor === 'decorations') {
      sets[descriptor].add(word);
    } else if (descriptor) {
      found[descriptor] = descriptor === 'weight' && NUMBER.test(word) ? nearestHundred(Number(word)) : word;
    } else if (lookUp(GENERIC_FAMILIES, word)) {
      generic = word;
    } else if (!NOISE.test(word)) {
      name.push(token);
    }
  }
  endName();

  return {
    family: family.length > 0 ? family : ['default'],
    size,
    weight: found.weight,
    stretch: found.stretch,
    style: found.style,
    variants: [...sets.variants],
    decorations: [...sets.decorations],
  } as FontOptions;
}

/** CSS allows any weight from 1 to 1000. One beyond that is left for `Font` to refuse. */
function nearestHundred(weight: number): string {
  return String(weight >= 1 && weight <= 1000 ? Math.max(100, Math.round(weight / 100) * 100) : weight);
}
