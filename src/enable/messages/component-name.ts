import type { Component } from '../components/component.js';
import { canvasLabels } from './labels.js';

/** What a built-in component goes by, if that may be other than its `name`. */
export const SPOKEN = Symbol('spoken');

interface NamedClass {
  readonly name: string;
  readonly className: string;
}

function classNameOf(type: NamedClass): string {
  if (Object.hasOwn(type, 'className')) return type.className;
  const base = Object.getPrototypeOf(type) as NamedClass;
  // A class made by `with` takes the name of its base, which may have been minified.
  return type.name === '' || type.name === base.name ? classNameOf(base) : type.name;
}

/** What a screen reader calls a component. One that has no such name is passed over. */
export function spokenName(component: Component): string {
  return (component as { readonly [SPOKEN]?: string })[SPOKEN] ?? component.name;
}

/** What to call a component in a menu or a message: its name, else the start of a shape's text, else its class's name in words. */
export function componentName(component: Component): string {
  if (component.name) return component.name;
  const spoken = spokenName(component).replace(/\s+/g, ' ').trim();
  if (spoken) return spoken.replace(/(?<=^.{60}).+/u, '…');
  const className = classNameOf(component.constructor as unknown as NamedClass);
  return canvasLabels.unnamed(className.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' '));
}

export function componentsName(components: readonly Component[]): string {
  const [only] = components;
  return only && components.length === 1 ? componentName(only) : canvasLabels.several(components.length);
}
