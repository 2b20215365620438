import { HasTraits } from './has-traits.js';
import { boundedCache, sharedValueTrait } from './shared-value.js';
import type { Trait, TraitInfo } from './trait.js';
import { enumTrait, numberTrait } from './trait-types.js';

/** One width for all sides, `[horizontal, vertical]`, `[left, right, top, bottom]`, or the sides by name. */
export type SidesLike =
  | number
  | readonly [horizontal: number, vertical: number]
  | readonly [left: number, right: number, top: number, bottom: number]
  | { readonly top?: number; readonly right?: number; readonly bottom?: number; readonly left?: number };

const sidesOf = (side: Trait<number>) => ({ top: side, right: side, bottom: side, left: side });

function namedSides(value: unknown): object | undefined {
  if (typeof value === 'number') return namedSides([value, value]);
  if (value instanceof Sides) return value.toJSON();
  if (!Array.isArray(value)) return typeof value === 'object' && value !== null ? value : undefined;
  const [a, b, c, d] = value as unknown[];
  if (value.length === 2) return { left: a, right: a, top: b, bottom: b };
  return value.length === 4 ? { left: a, right: b, top: c, bottom: d } : undefined;
}

class Sides extends HasTraits.with(sidesOf(numberTrait())) {
  constructor(sides: SidesLike = {}) {
    // What is not a form of sides goes on as it is, to be refused by name.
    super(namedSides(sides) ?? (sides as object));
  }

  /** A value for the CSS `margin`, `padding` or `border-width` property. */
  toCss(): string {
    return `${this.top}px ${this.right}px ${this.bottom}px ${this.left}px`;
  }

  toJSON(): { top: number; right: number; bottom: number; left: number } {
    return { top: this.top, right: this.right, bottom: this.bottom, left: this.left };
  }

  equals(other: Sides): boolean {
    return this.toCss() === other.toCss();
  }
}

/** The space around something, in CSS pixels. A side may be negative. */
export class Margin extends Sides {
  copy(): Margin {
    return new Margin(this);
  }
}

/** The widths of the sides of a border, in CSS pixels. None is negative. */
export class Border extends Sides.with(sidesOf(numberTrait(0, { minimum: 0 }))) {
  copy(): Border {
    return new Border(this);
  }
}

const sharedSides = boundedCache<Sides>();

function sidesTrait<Value extends Sides & { copy(): Value }>(
  kind: string,
  type: new (sides?: SidesLike) => Value,
  defaultValue: SidesLike,
  info?: TraitInfo,
): Trait<Value, SidesLike> {
  const accepts = 'a number, [horizontal, vertical], [left, right, top, bottom] or { top, right, bottom, left }';
  const convert = (value: unknown) => {
    const named = namedSides(value);
    const sides = named && new type(named);
    return sides && (sharedSides(`${kind} ${sides.toCss()}`, () => Object.freeze(sides) as Value) as Value);
  };
  return sharedValueTrait({ kind, accepts, type, convert }, defaultValue, info);
}

/** A `Margin`, which can be assigned as numbers too. */
export function marginTrait(defaultValue: SidesLike = 0, info?: TraitInfo): Trait<Margin, SidesLike> {
  return sidesTrait('margin', Margin, defaultValue, info);
}

/** A `Border`, which can be assigned as numbers too. */
export function borderTrait(defaultValue: SidesLike = 0, info?: TraitInfo): Trait<Border, SidesLike> {
  return sidesTrait('border', Border, defaultValue, info);
}

export type Alignment = 'default' | 'left' | 'center' | 'right';
export type Orientation = 'vertical' | 'horizontal';
export type Position = 'left' | 'right' | 'above' | 'below';

/** How text or an item lines up in its space. */
export function alignmentTrait(defaultValue?: Alignment, info?: TraitInfo): Trait<Alignment> {
  return enumTrait(['default', 'left', 'center', 'right'], defaultValue, info);
}

/** The direction in which items follow each other. */
export function orientationTrait(defaultValue?: Orientation, info?: TraitInfo): Trait<Orientation> {
  return enumTrait(['vertical', 'horizontal'], defaultValue, info);
}

/** Where something, such as a label, stands beside another. */
export function positionTrait(defaultValue?: Position, info?: TraitInfo): Trait<Position> {
  return enumTrait(['left', 'right', 'above', 'below'], defaultValue, info);
}
