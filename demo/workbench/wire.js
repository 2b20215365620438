import { Connector } from 'enable-elements';
import { LINE_WIDTH } from './kinds.js';

/** A connector in a mid green, which shows on a light sheet and on a dark one. */
export const wireBetween = (ends) =>
  new Connector({ ...ends, route: 'orthogonal', endArrow: 'none', stroke: '#1f9d63', lineWidth: LINE_WIDTH });

/** The ends of a wire from one terminal to another. */
export const endsOf = (from, to) => ({ from: from.part, fromPort: from.pin.name, to: to.part, toPort: to.pin.name });
