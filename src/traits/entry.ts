export type { OptionsOf, TraitMembers, TraitOptions, WithTraits } from './declaration.js';
export { TraitError } from './errors.js';
export { HasTraits, traitsOf } from './has-traits.js';
export type { EventTrait, Trait, TraitChange, TraitInfo, TraitObserver } from './trait.js';
export {
  anyTrait,
  booleanTrait,
  coercing,
  enumTrait,
  eventTrait,
  functionTrait,
  instanceListTrait,
  instanceTrait,
  intTrait,
  listTrait,
  nullable,
  numberTrait,
  rangeTrait,
  stringTrait,
  tupleTrait,
} from './trait-types.js';
export { mapTrait, setTrait } from './collection-traits.js';
export { KeySpec } from './key-spec.js';
export type { KeyModifier, KeyPress } from './key-spec.js';

// Colours, fonts and layout values.
export { Color, colorTrait } from './color.js';
export type { ColorLike } from './color.js';
export { ColorParseError } from './color-parser.js';
export { Font, fontTrait } from './font.js';
export type { FontLike, FontOptions } from './font.js';
export type { FontDecoration, FontSize, FontStretch, FontStyle, FontVariant, FontWeight } from './font-names.js';
export { FontParseError, simpleParser } from './font-parser.js';
export type { FontParser } from './font-parser.js';
export {
  alignmentTrait,
  Border,
  borderTrait,
  Margin,
  marginTrait,
  orientationTrait,
  positionTrait,
} from './layout-traits.js';
export type { Alignment, Orientation, Position, SidesLike } from './layout-traits.js';
