import type { PropertyDeclaration } from 'lit';

/**
 * Reads text in a property as its attribute would be read. React and Vue assign `width="260"` in a template
 * to the property, where there is one. Call it from `requestUpdate`, before anything uses the value.
 */
export function convertText(host: object, name?: PropertyKey, { type, converter }: PropertyDeclaration = {}): void {
  const convert = typeof converter === 'function' ? converter : type === Number ? Number : null;
  if (!name || !convert) return;
  const text: unknown = Reflect.get(host, name);
  const value = typeof text === 'string' && text !== '' ? convert(text) : text;
  if (!Object.is(value, text)) Reflect.set(host, name, value);
}

/** For a boolean property that is on unless its attribute says `false`. */
export const ON_UNLESS_FALSE = { converter: (text: string | null) => text !== 'false' };
