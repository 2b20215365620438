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

export function dataUrl(type: string, bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) pieces.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return `data:${type};base64,${btoa(pieces.join(''))}`;
}
