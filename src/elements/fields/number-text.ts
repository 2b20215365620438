/**
 * Numbers as the page's language writes them. An `<input type="number">` goes by the browser's language, and drops
 * a comma that it does not expect, so that 2,5 becomes a valid 25.
 */

import { flatParent, isElement } from '../shared/place.js';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function languageOf(node: Node | null): string | undefined {
  if (!node) return undefined;
  return isElement(node) && node.hasAttribute('lang') ? node.lang || undefined : languageOf(flatParent(node));
}

function decimalMarkOf(element: Element): '.' | ',' {
  try {
    return (0.5).toLocaleString(languageOf(element), { numberingSystem: 'latn' }).includes(',') ? ',' : '.';
  } catch {
    // It is not the tag of a language.
    return '.';
  }
}

export function writeNumber(element: Element, value: number): string {
  return String(value).replace('.', decimalMarkOf(element));
}

/** `NaN` if the text is not a number. Digits may be in groups of three, and a point is understood in any language. */
export function readNumber(element: Element, typed: string): number {
  const [decimal, group] = decimalMarkOf(element) === ',' ? [',', '.'] : ['.', ','];
  let text = typed
    .replace(/[！-～]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0))
    .replace('−', '-')
    .trim();
  const marks = `[${group}\\s'’]`;
  if (new RegExp(`^[+-]?[1-9]\\d{0,2}(${marks}\\d{3})+([${decimal}]\\d*)?$`).test(text))
    text = text.replace(new RegExp(marks, 'g'), '');
  text = text.replace(decimal, '.');
  return PLAIN.test(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}
