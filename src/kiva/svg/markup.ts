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
 * Elements, a line each. libxml2 lets go of what it has read only when a read ends between elements, and refuses
 * to hold 10,000,000 characters. So now and then come more blanks than it reads at a time.
 */
export function lines(elements: readonly string[]): string {
  let held = 0;
  const withGap = (markup: string) => {
    if ((held += markup.length) < 250_000) return markup;
    held = 0;
    return markup + ' '.repeat(5000);
  };
  return elements.map(withGap).join('\n');
}
