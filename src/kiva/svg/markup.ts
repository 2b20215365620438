import { cleanText } from '../fonts/measure.js';

/** An attribute that is `false` or `undefined` is left out. */
export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  return cleanText(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

export function openTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === false || value === undefined ? '' : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${pairs.join('')}>`;
}

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const open = openTag(name, attributes);
  return content ? `${open}${content}</${name}>` : `${open.slice(0, -1)}/>`;
}

/**
 * Elements, a line each, in pieces. libxml2 lets go of what it has read only when a read ends between elements, and refuses
 * to hold 10,000,000 characters. So now and then come more blanks than it reads at a time.
 */
export function* linesOf(elements: readonly string[]): Generator<string> {
  for (let [start, at, held] = [0, 0, 0]; at < elements.length; at++) {
    const isFull = (held += (elements[at] as string).length) >= 250_000;
    if (!isFull && at < elements.length - 1) continue;
    yield (start > 0 ? '\n' : '') + elements.slice(start, at + 1).join('\n') + (isFull ? ' '.repeat(5000) : '');
    [start, held] = [at + 1, 0];
  }
}

export const lines = (elements: readonly string[]) => [...linesOf(elements)].join('');
