import { traitsOf, type Trait } from '../../traits/index.js';
import { Component } from '../components/component.js';
import { StepTool } from '../tools/step-tool.js';
import type { Registration, Saveable } from './registry.js';

/** These tie an object to the running program, or are saved in a form of their own. */
const NOT_AS_TRAITS = {
  component: ['eventState', 'activeTool', 'controller', 'tools', 'overlays', 'underlays', 'layoutConstraints'],
  tool: ['eventState', 'component', 'commandStack', 'undoManager'],
};

/** The traits of an object that a document holds. */
export function savedTraits(object: Saveable, { omit = [] }: Registration): Map<string, Trait> {
  // A button's press, and the model of a value, belong to the running program too.
  const live = object instanceof StepTool ? ['down', 'model'] : [];
  const left = [...omit, ...live, ...NOT_AS_TRAITS[object instanceof Component ? 'component' : 'tool']];
  return new Map(
    [...traitsOf(object)].filter(([name, { kind }]) => kind !== 'event' && kind !== 'function' && !left.includes(name)),
  );
}
