import type { Command } from '../../commands/index.js';
import type { Point } from '../../kiva/index.js';
import { booleanTrait, type OptionsOf } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { POINT } from '../geometry/traits.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { ComponentCommand } from './component-command.js';

const Base = ComponentCommand.with({
  /** The new position. */
  data: POINT,
  previousPosition: POINT,
  /** Whether the next move of the same component joins this one. */
  mergeable: booleanTrait(),
});

/** `newPosition` is another name for `data`. Both it and `previousPosition` default to where the component is. */
export type MoveCommandOptions = OptionsOf<typeof Base> & { readonly newPosition?: Point };

/** Moves a component. */
export class MoveCommand extends Base {
  constructor(component: Component, { newPosition, ...options }: MoveCommandOptions = {}) {
    super(component, options);
    this.data = newPosition ?? options.data ?? component.position;
    this.previousPosition = options.previousPosition ?? component.position;
    this.name ||= canvasLabels.move(this.componentName);
  }

  do(): void {
    this.changePosition(this.data);
  }

  undo(): void {
    this.changePosition(this.previousPosition);
  }

  override merge(other: Command): boolean {
    if (!this.mergeable || !(other instanceof MoveCommand) || !(other instanceof this.constructor)) return false;
    return other.component === this.component && this.mergeData(other);
  }

  /** Puts the component at a position, for do, undo and redo alike. */
  protected changePosition(position: Point): void {
    this.component.position = position;
    this.component[NODE].edited();
  }

  /** Absorbs a later move of the same component, or returns false. */
  protected mergeData(other: MoveCommand): boolean {
    this.data = other.data;
    this.mergeable = other.mergeable;
    return true;
  }
}
