import { coercing, instanceTrait, KeySpec, listTrait, type Trait } from '../../traits/index.js';

const SPEC = coercing(instanceTrait(KeySpec, { create: () => new KeySpec('Escape') }), (value: KeySpec | string) =>
  typeof value === 'string' ? KeySpec.fromStr(value) : value,
);

/** A list of `KeySpec`s, each of which may be given as text, such as `'Ctrl+Z'`. */
export function keyListTrait(...defaults: string[]): Trait<KeySpec[], readonly (KeySpec | string)[]> {
  return listTrait({ ...SPEC, kind: 'key' }, defaults);
}
