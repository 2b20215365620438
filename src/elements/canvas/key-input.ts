import { EnableKeyEvent } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';
import { isTaken, isTextControl, keyOf } from '../shared/keys.js';
import { modifiersOf, type InputHost } from './input-host.js';

/** Turns keyboard events into a window's key events. One that is handled does nothing else in the page. */
export function listenForKeys(host: InputHost, pointer: { readonly position: Point }): void {
  const { element } = host;
  /** The keys that are down, by code. */
  const held = new Map<string, string>();

  const send = (event: KeyboardEvent, suffix: 'keyPressed' | 'keyReleased' | 'character') => {
    const [key, { code, repeat }] = [keyOf(event), event];
    const [x, y] = pointer.position;
    const init = { x, y, key, code, repeat, ...modifiersOf(event), altGraphDown: event.getModifierState('AltGraph') };
    return host.send(new EnableKeyEvent(init), suffix);
  };

  element.addEventListener('keydown', (event) => {
    if (element.disabled || isTaken(event) || isTextControl(event.composedPath()[0])) return;
    held.set(event.code, keyOf(event));
    // AltGr arrives as Control with Alt on Windows.
    const isTyped = /^.$/u.test(event.key) && !event.metaKey && (!event.ctrlKey || event.altKey);
    if (send(event, 'keyPressed') || (isTyped && send(event, 'character'))) event.preventDefault();
  });

  element.addEventListener('keyup', (event) => {
    if (held.delete(event.code)) send(event, 'keyReleased');
  });

  // Their releases will go elsewhere.
  element.addEventListener('focusout', () => {
    for (const [code, key] of held) host.send(new EnableKeyEvent({ key, code }), 'keyReleased');
    held.clear();
  });
}
