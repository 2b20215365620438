/** Reading a helper's arguments: items, then perhaps one object of options. */

import { describeValue } from '../traits/index.js';
import { LayoutError } from './errors.js';
import { checkNumber } from './expression.js';
import { ANCHORS, type AnchorName } from './layout-box.js';

export function splitOptions<Item, Options extends object>(
  helper: string,
  args: readonly (Item | Options)[],
  known: readonly (keyof Options & string)[],
): [items: Item[], options: Partial<Options>] {
  const last: unknown = args.at(-1);
  if (typeof last !== 'object' || last === null || Object.getPrototypeOf(last) !== Object.prototype)
    return [args as Item[], {}];
  const unknown = Object.keys(last).find((name) => !(known as readonly string[]).includes(name));
  if (unknown) throw new LayoutError(`${helper}() has no option "${unknown}". It has: ${known.join(', ')}.`);
  return [args.slice(0, -1) as Item[], last];
}

export function checkAnchor(name: AnchorName): AnchorName {
  if (ANCHORS.includes(name)) return name;
  throw new LayoutError(`An anchor must be one of ${ANCHORS.join(', ')}, not ${describeValue(name)}.`);
}

export interface Sides {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** One number for all sides, the sides by name, or one to four numbers in the order of CSS. */
export type LayoutMargins = number | Partial<Sides> | readonly number[];

export function readMargins(margins: LayoutMargins = 0): Sides {
  if (typeof margins === 'number') return readMargins([margins]);
  let sides: readonly (number | undefined)[];
  if (Array.isArray(margins) && margins.length >= 1 && margins.length <= 4) {
    const [top, right = top, bottom = top, left = right] = margins as number[];
    sides = [top, right, bottom, left];
  } else if (isSides(margins)) {
    sides = [margins.top, margins.right, margins.bottom, margins.left];
  } else {
    throw new LayoutError(
      `Margins must be a number, { top, right, bottom, left } or up to four numbers, not ${describeValue(margins)}.`,
    );
  }
  const side = (index: number) => checkNumber(sides[index] ?? 0, 'A margin');
  return { top: side(0), right: side(1), bottom: side(2), left: side(3) };
}

function isSides(value: unknown): value is Partial<Sides> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return Object.keys(value).every((name) => ['top', 'right', 'bottom', 'left'].includes(name));
}
