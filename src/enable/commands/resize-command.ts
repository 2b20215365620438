import type { Command } from '../../commands/index.js';
import type { Rect } from '../../kiva/index.js';
import { booleanTrait, type OptionsOf } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { RECT } from '../geometry/traits.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { ComponentCommand } from './component-command.js';
import type { MoveCommandOptions } from './move-command.js';

const Base = ComponentCommand.with({
  /** The new rectangle. */
  data: RECT,
  previousRectangle: RECT,
  /** Whether the next resize of the same component joins this one. */
  mergeable: booleanTrait(),
});

/** `newRectangle` is another name for `data`. Both it and `previousRectangle` default to the component's. */
export type ResizeCommandOptions = OptionsOf<typeof Base> & { readonly newRectangle?: Rect };

/** Sets a component's position and bounds together. */
export class ResizeCommand extends Base {
  /** A move as a `ResizeCommand`, so that moves and resizes can merge. It suits a move tool's `command`. */
  static readonly moveCommand = (component: Component, options: MoveCommandOptions = {}): ResizeCommand => {
    const { position, bounds } = component;
    const { data = position, newPosition = data, previousPosition = position, ...rest } = options;
    const rectangles = {
      data: [...newPosition, ...bounds],
      previousRectangle: [...previousPosition, ...bounds],
    } as const;
    return new ResizeCommand(component, { ...rest, ...rectangles });
  };

  constructor(component: Component, { newRectangle, ...options }: ResizeCommandOptions = {}) {
    super(component, options);
    this.data = newRectangle ?? options.data ?? component.rect;
    this.previousRectangle = options.previousRectangle ?? component.rect;
    this.name ||= canvasLabels.resize(this.componentName);
  }

  do(): void {
    this.changeRectangle(this.data);
  }

  undo(): void {
    this.changeRectangle(this.previousRectangle);
  }

  override merge(other: Command): boolean {
    if (!this.mergeable || !(other instanceof ResizeCommand) || !(other instanceof this.constructor)) return false;
    return other.component === this.component && this.mergeData(other);
  }

  /** Gives the component a rectangle, for do, undo and redo alike. */
  protected changeRectangle(rectangle: Rect): void {
    this.component.rect = rectangle;
    this.component[NODE].edited();
  }

  /** Absorbs a later resize of the same component, or returns false. */
  protected mergeData(other: ResizeCommand): boolean {
    this.data = other.data;
    this.mergeable = other.mergeable;
    return true;
  }
}
