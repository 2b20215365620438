import type { ReactiveElement } from 'lit';

/**
 * Vue takes a number away by assigning 0 and then removing an attribute that was never there. This gives the
 * property its default instead. Call it from `removeAttribute`, before the attribute goes.
 */
export function restoreNumber(host: ReactiveElement, name: string): void {
  const isProperty = (host.constructor as typeof ReactiveElement).elementProperties.has(name);
  if (isProperty && !host.hasAttribute(name) && Reflect.get(host, name) === 0) Reflect.set(host, name, undefined);
}
