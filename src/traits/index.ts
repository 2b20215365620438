export type { OptionsOf, TraitMembers, TraitOptions, WithTraits } from './declaration.js';
export { describeValue, reportUncaught, TraitError } from './errors.js';
export { HasTraits, traitsOf } from './has-traits.js';
export { checkTrait } from './trait.js';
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
export type { InstanceTraitOptions, NumberTraitOptions } from './trait-types.js';
export { KeySpec } from './key-spec.js';
export type { KeyModifier, KeyPress } from './key-spec.js';
