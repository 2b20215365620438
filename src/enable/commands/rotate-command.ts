import type { Command } from '../../commands/index.js';
import { booleanTrait, numberTrait, type OptionsOf } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { ComponentCommand } from './component-command.js';

const Base = ComponentCommand.with({
  /** The new `rotateAngle`. */
  data: numberTrait(),
  previousAngle: numberTrait(),
  /** Whether the next turn of the same component joins this one. */
  mergeable: booleanTrait(),
});

/** `newAngle` is another name for `data`. Both it and `previousAngle` default to the component's `rotateAngle`. */
export type RotateCommandOptions = OptionsOf<typeof Base> & { readonly newAngle?: number };

/** Turns a component about its centre. */
export class RotateCommand extends Base {
  constructor(component: Component, { newAngle, ...options }: RotateCommandOptions = {}) {
    super(component, options);
    this.data = newAngle ?? options.data ?? component.rotateAngle;
    this.previousAngle = options.previousAngle ?? component.rotateAngle;
    this.name ||= canvasLabels.rotate(this.componentName);
  }

  do(): void {
    this.changeAngle(this.data);
  }

  undo(): void {
    this.changeAngle(this.previousAngle);
  }

  override merge(other: Command): boolean {
    if (!this.mergeable || !(other instanceof RotateCommand) || !(other instanceof this.constructor)) return false;
    return other.component === this.component && this.mergeData(other);
  }

  /** Gives the component an angle, for do, undo and redo alike. */
  protected changeAngle(angle: number): void {
    this.component.rotateAngle = angle;
    this.component[NODE].edited();
  }

  /** Absorbs a later turn of the same component, or returns false. */
  protected mergeData(other: RotateCommand): boolean {
    this.data = other.data;
    this.mergeable = other.mergeable;
    return true;
  }
}
