import { SUFFIXES } from './handlers.js';

/** Whether at most `budget` letters must be added, dropped or changed to turn `a` into `b`. */
function isNear(a: string, b: string, budget: number): boolean {
  if (budget < 0 || Math.abs(a.length - b.length) > budget) return false;
  if (a === '' || b === '') return true;
  const [restA, restB] = [a.slice(1), b.slice(1)];
  if (a.startsWith(b.charAt(0))) return isNear(restA, restB, budget);
  return isNear(restA, b, budget - 1) || isNear(a, restB, budget - 1) || isNear(restA, restB, budget - 1);
}

const checkedStates = new WeakMap<object, Set<string>>();

/** The checker cannot help plain JavaScript, nor a state of one's own. So warn, once for each class. */
export function warnOfMisspeltHandlers(interactor: object, state: string): void {
  const prototype = Object.getPrototypeOf(interactor) as object | null;
  if (!prototype || checkedStates.get(prototype)?.has(state)) return;
  checkedStates.set(prototype, (checkedStates.get(prototype) ?? new Set<string>()).add(state));
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const written = name.slice(state.length);
    if (!name.startsWith(state) || SUFFIXES.includes(written)) continue;
    const plain = written.replaceAll('_', '').toLowerCase();
    const meant = [0, 2].flatMap((budget) =>
      SUFFIXES.filter((suffix) => isNear(plain, suffix.toLowerCase(), budget)),
    )[0];
    if (meant) console.warn(`${interactor.constructor.name}.${name} will never be called. Is it ${state}${meant}?`);
  }
  warnOfMisspeltHandlers(prototype, state);
}
