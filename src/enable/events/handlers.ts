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

export type MouseSuffix = {
  [Suffix in EventSuffix]: EventOfSuffix[Suffix] extends EnableMouseEvent ? Suffix : never;
}[EventSuffix];

/**
 * The handlers of a state of your own, to check their events' types.
 *
 * @example
 * class WireTool extends BaseTool implements Handlers<'wiring'> { wiringLeftUp(event: EnableMouseEvent) {} }
 */
export type Handlers<State extends string> = {
  [Suffix in EventSuffix as `${State}${Capitalize<Suffix>}`]?: (event: EventOfSuffix[Suffix]) => void;
};

export const SUFFIXES = [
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
