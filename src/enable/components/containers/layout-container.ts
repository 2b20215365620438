import { booleanTrait, enumTrait, nullable } from '../../../traits/index.js';
import { Container } from './container.js';

/** The defaults of a container that arranges its children: it takes the room that it is offered. */
export const LayoutContainer = Container.with({
  resizable: enumTrait(['', 'h', 'v', 'hv'], 'hv'),
  fitWindow: nullable(booleanTrait(), true),
});
