import { booleanTrait, type OptionsOf } from '../../traits/index.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { Interactor } from '../events/interactor.js';
import { componentTrait } from './component-trait.js';
import type { Component } from './component.js';

const Base = Interactor.with({
  /** What the tool acts on. A tool of a window has none. */
  component: componentTrait,
  /** A disabled tool gets no events. */
  enabled: booleanTrait(true),
});

/**
 * Behaviour for a component, kept apart from it. Put it in the component's `tools`, and it gets the
 * component's events, in the frame that the component is positioned in.
 */
export class BaseTool extends Base {
  constructor(component?: Component | null, options?: OptionsOf<typeof Base>) {
    super(component === undefined ? options : { ...options, component });
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.enabled) super.dispatch(event, suffix);
  }
}
