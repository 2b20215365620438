/** The names of event handlers: an event state, such as `normal`, then a suffix, such as `LeftDown`. */

import type { EnableDragEvent, EnableKeyEvent, EnableMouseEvent } from './events.js';

/** The handlers of the `normal` state. Write `override` before one, and a misspelt name fails to compile. */
export interface NormalHandlers {
  normalLeftDown?(event: EnableMouseEvent): void;
  normalLeftUp?(event: EnableMouseEvent): void;
  normalLeftDclick?(event: EnableMouseEvent): void;
  normalMiddleDown?(event: EnableMouseEvent): void;
  normalMiddleUp?(event: EnableMouseEvent): void;
  normalMiddleDclick?(event: EnableMouseEvent): void;
  normalRightDown?(event: EnableMouseEvent): void;
  normalRightUp?(event: EnableMouseEvent): void;
  normalRightDclick?(event: EnableMouseEvent): void;
  normalMouseMove?(event: EnableMouseEvent): void;
  normalMouseWheel?(event: EnableMouseEvent): void;
  normalMouseEnter?(event: EnableMouseEvent): void;
  normalMouseLeave?(event: EnableMouseEvent): void;
  /** The gesture will get no release: the browser took it over, or the window went away. */
  normalMouseCancel?(event: EnableMouseEvent): void;
  normalPinch?(event: EnableMouseEvent): void;
  normalKeyPressed?(event: EnableKeyEvent): void;
  normalKeyReleased?(event: EnableKeyEvent): void;
  /** A printable character, after a `keyPressed` that nothing handled. */
  normalCharacter?(event: EnableKeyEvent): void;
  normalDragOver?(event: EnableDragEvent): void;
  normalDragLeave?(event: EnableDragEvent): void;
  normalDroppedOn?(event: EnableDragEvent): void;
}

/** The class of event that each suffix comes with. */
export type EventOfSuffix = {
  [Name in keyof NormalHandlers as Name extends `normal${infer Suffix}` ? Uncapitalize<Suffix> : never]-?: Parameters<
    NonNullable<NormalHandlers[Name]>
  >[0];
};

export type EventSuffix = keyof EventOfSuffix;

/**
 * The handlers of a state of your own, to check their events' types.
 *
 * @example
 * class WireTool extends BaseTool implements Handlers<'wiring'> { wiringLeftUp(event: EnableMouseEvent) {} }
 */
export type Handlers<State extends string> = {
  [Suffix in EventSuffix as `${State}${Capitalize<Suffix>}`]?: (event: EventOfSuffix[Suffix]) => void;
};

const SUFFIXES = [
  ...['Left', 'Middle', 'Right'].flatMap((button) => [`${button}Down`, `${button}Up`, `${button}Dclick`]),
  ...['Move', 'Wheel', 'Enter', 'Leave', 'Cancel'].map((action) => `Mouse${action}`),
  ...['Pinch', 'KeyPressed', 'KeyReleased', 'Character', 'DragOver', 'DragLeave', 'DroppedOn'],
];

const CAPITALISED = new Map(SUFFIXES.map((suffix) => [suffix.charAt(0).toLowerCase() + suffix.slice(1), suffix]));

export function handlerName(state: string, suffix: string): string {
  const capitalised = CAPITALISED.get(suffix);
  if (!capitalised)
    throw new TypeError(`"${suffix}" is not an event suffix. They are: ${[...CAPITALISED.keys()].join(', ')}.`);
  return state + capitalised;
}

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
