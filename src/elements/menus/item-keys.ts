import type { ActionItem } from '../../actions/index.js';
import { styleOf } from '../shared/place.js';

const PAUSE_MS = 700;

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function hasMnemonic(item: ActionItem, key: string): boolean {
  return item.splitName().mnemonic.toLowerCase() === key.toLowerCase();
}

/** The arrow keys that go back and forward along a row or a column, as the text runs. */
export function arrowsOf(element: Element, orientation: 'horizontal' | 'vertical'): [back: string, forward: string] {
  if (orientation === 'vertical') return ['ArrowUp', 'ArrowDown'];
  return styleOf(element).direction === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
}

/** Where an arrow key, Home or End leads from `index` in a ring of `count`. From -1, an arrow enters at an end. */
export function stepFrom(index: number, count: number, key: string, [back, forward]: string[]): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End' || (key === back && index <= 0)) return count - 1;
  if (key === back) return index - 1;
  return key === forward ? (index + 1) % count : undefined;
}

/** Finds an item by the first letters of its name. */
export class TypeAhead {
  #typed = '';
  #at = 0;

  /** Whether `event` would add to letters that were just typed. */
  continues(event: KeyboardEvent): boolean {
    return this.#typed !== '' && event.timeStamp - this.#at < PAUSE_MS;
  }

  reset(): void {
    this.#typed = '';
  }

  /** The index of the next match, or `undefined`. One letter repeated goes round the names that start with it. */
  find(event: KeyboardEvent, items: readonly ActionItem[], index: number): number | undefined {
    this.#typed = (this.continues(event) ? this.#typed : '') + folded(event.key);
    this.#at = event.timeStamp;
    const repeated = /^(.)\1*$/u.exec(this.#typed)?.[1];
    const start = Math.max(0, repeated ? index + 1 : index);
    return items
      .map((_, offset) => (start + offset) % items.length)
      .find((at) => folded(items[at]?.label ?? '').startsWith(repeated ?? this.#typed));
  }
}
