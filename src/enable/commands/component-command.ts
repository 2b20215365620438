import { AbstractCommand } from '../../commands/index.js';
import { describeValue, stringTrait, type OptionsOf } from '../../traits/index.js';
import { componentTrait } from '../components/component-trait.js';
import type { Component } from '../components/component.js';
import { componentName } from '../messages/component-name.js';
import { ComponentError } from '../messages/errors.js';
import { cancelDragOf } from './dragged.js';

const Base = AbstractCommand.with({
  /** What the command's name calls the component. The default is its `name`, else its class's name in words. */
  componentName: stringTrait(),
});

/** A command that acts on one component. Making one cancels any drag of that component. */
export abstract class ComponentCommand extends Base {
  readonly component: Component;

  constructor(component: Component, options?: OptionsOf<typeof Base>) {
    super(options);
    if (!componentTrait.coerce(component))
      throw new ComponentError(`${this.constructor.name} takes a component, not ${describeValue(component)}.`);
    cancelDragOf(component);
    this.component = component;
    this.componentName ||= componentName(component);
  }
}
