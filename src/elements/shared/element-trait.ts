import { anyTrait, type Trait } from '../../traits/index.js';
import { isElement } from './place.js';

/** An element of any window, or `null`. */
export const elementTrait: Trait<Element | null> = {
  ...anyTrait<Element | null>(null),
  accepts: 'an Element or null',
  coerce: (value) => (value === null || isElement(value) ? value : undefined),
};
