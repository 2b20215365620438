/** Which characters and writing systems a font has. */

import { describeValue, TraitError } from '../../traits/index.js';

/** In order: the first code point that a font has, the first after it that it lacks, and so on. */
export type Coverage = readonly number[];

export function coverageOf(codePoints: readonly number[]): Coverage {
  const edges: number[] = [];
  for (const codePoint of [...codePoints].sort((a, b) => a - b)) {
    if (edges.at(-1) === codePoint) edges[edges.length - 1] = codePoint + 1;
    else edges.push(codePoint, codePoint + 1);
  }
  return edges;
}

/** Joiners, variation selectors and the like, which need no glyph. */
export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

export function covers(coverage: Coverage, text: string): boolean {
  return Array.from(text.replace(INVISIBLE, '')).every((character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    let [low, high] = [0, coverage.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((coverage[middle] as number) <= codePoint) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  });
}

/** Each script, with letters that a font for it must have, and the other names that Kiva knows it by. */
const SCRIPTS: Readonly<Record<string, readonly [sample: string, ...names: string[]]>> = {
  Latn: ['Aez', 'latin', 'latin 1', 'english'],
  Grek: ['αςω', 'greek'],
  Cyrl: ['джя', 'cyrillic', 'russian'],
  Armn: ['աֆ', 'armenian'],
  Geor: ['აჰ', 'georgian'],
  Hebr: ['את', 'hebrew'],
  Arab: ['اي', 'arabic'],
  Deva: ['कह', 'devanagari'],
  Beng: ['কহ', 'bengali'],
  Guru: ['ਕਹ', 'gurmukhi'],
  Gujr: ['કહ', 'gujarati'],
  Taml: ['கஹ', 'tamil'],
  Telu: ['కహ', 'telugu'],
  Knda: ['ಕಹ', 'kannada'],
  Mlym: ['കഹ', 'malayalam'],
  Sinh: ['කහ', 'sinhala'],
  Thai: ['กฮ', 'thai'],
  Laoo: ['ກຮ', 'lao'],
  Khmr: ['កហ', 'khmer'],
  Mymr: ['ကဟ', 'myanmar'],
  Tibt: ['ཀཧ', 'tibetan'],
  Ethi: ['ሀፐ', 'ethiopic'],
  Hans: ['汉这', 'simplified chinese', 'chinese'],
  Hant: ['漢這', 'traditional chinese'],
  Jpan: ['あア漢', 'japanese'],
  Kore: ['한글', 'korean'],
};

export function scriptsOf(coverage: Coverage): string[] {
  return Object.entries(SCRIPTS).flatMap(([script, [sample]]) => (covers(coverage, sample) ? [script] : []));
}

/** The script of a language tag such as `'ja'`, of a name such as `'Japanese'`, or of a script's own code. */
export function scriptOfLanguage(language: string): string {
  const wanted = language.toLowerCase();
  for (const [script, [, ...names]] of Object.entries(SCRIPTS)) {
    if (script.toLowerCase() === wanted || names.includes(wanted)) return script;
  }
  const isTag = /^[a-z]{2,3}([_-][a-z\d]{2,8})*$/.test(wanted);
  const script = isTag ? new Intl.Locale(wanted.replaceAll('_', '-')).maximize().script : undefined;
  if (script) return script;
  throw new TraitError(
    `A language must be a tag such as "ja" or a name such as "Greek", not ${describeValue(language)}.`,
  );
}
