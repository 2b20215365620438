import { FOLLOWS } from '../../scene/keys.js';
import type { Component } from '../component.js';
import type { Connector } from './connector.js';

/** Not `instanceof`, so that a page with no connectors has none of their code. */
export const isConnector = (component: Component): component is Connector => FOLLOWS in component;
