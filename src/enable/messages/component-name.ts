import type { Component } from '../components/component.js';
import { canvasLabels } from './labels.js';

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

/** What to call a component in a menu or a message: its name, else its class's name in words. */
export function componentName(component: Component): string {
  if (component.name) return component.name;
  const className = classNameOf(component.constructor as unknown as NamedClass);
  return canvasLabels.unnamed(className.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' '));
}

export function componentsName(components: readonly Component[]): string {
  const [only] = components;
  return only && components.length === 1 ? componentName(only) : canvasLabels.several(components.length);
}
