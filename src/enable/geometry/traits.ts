/** The traits that hold geometry. */

import { numberTrait, tupleTrait } from '../../traits/index.js';

export const COORDINATE = numberTrait();
export const LENGTH = numberTrait(0, { minimum: 0 });
export const POINT = tupleTrait([COORDINATE, COORDINATE]);
export const SIZE = tupleTrait([LENGTH, LENGTH]);
export const RECT = tupleTrait([COORDINATE, COORDINATE, LENGTH, LENGTH]);
