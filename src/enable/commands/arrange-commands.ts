/** Commands that line components up. They go by the upright box around each, as it is in the scene. */

import { AbstractCommand } from '../../commands/index.js';
import type { Point } from '../../kiva/index.js';
import { describeValue } from '../../traits/index.js';
import { listComponents, type Components } from '../components/component-trait.js';
import type { Component } from '../components/component.js';
import { NOWHERE, tidy, union, type Extent } from '../geometry/extent.js';
import { vectorIn } from '../geometry/frame.js';
import { componentsName } from '../messages/component-name.js';
import { ComponentError } from '../messages/errors.js';
import { canvasLabels } from '../messages/labels.js';
import { boxInScene, frameAround } from '../scene/frames.js';
import { FOLLOWS, NODE } from '../scene/keys.js';
import { changeOf, ChangesCommand } from './changes-command.js';
import { cancelDragOf } from './dragged.js';
import { outermostOf } from './reframing.js';

export abstract class ArrangeCommand extends AbstractCommand {
  /** What it moves: those given, but for connectors and for any that is inside another. */
  readonly components: readonly Component[];
  #moves = new ChangesCommand('', []);

  constructor(components: Components, label: (name: string) => string, options?: { readonly name?: string }) {
    super(options);
    this.components = outermostOf(listComponents(this.constructor.name, [components])).filter(
      (each) => !(FOLLOWS in each),
    );
    this.name ||= label(componentsName(this.components));
  }

  /** @internal */
  get leavesNoStep(): boolean {
    return this.#moves.leavesNoStep;
  }

  do(): void {
    this.components.forEach(cancelDragOf);
    const shifts = this.shiftsOf(this.components.map((component) => boxInScene(component[NODE])));
    const changes = this.components.map((component, index) => {
      const [dx, dy] = vectorIn(frameAround(component[NODE]), shifts[index] ?? [0, 0]);
      const moved = (at: number, by: number) => (tidy(by) === 0 ? at : tidy(at + by));
      return changeOf(component, { position: [moved(component.x, dx), moved(component.y, dy)] });
    });
    this.#moves = new ChangesCommand('', changes);
    this.#moves.do();
  }

  undo(): void {
    this.#moves.undo();
  }

  override redo(): void {
    this.#moves.do();
  }

  /** How far each box is to move. @internal */
  protected abstract shiftsOf(boxes: readonly Extent[]): Point[];
}

function checkChoice(who: string, choices: readonly string[], value: string): void {
  if (!choices.includes(value))
    throw new ComponentError(`${who} takes one of ${choices.join(', ')}, not ${describeValue(value)}.`);
}

const alongAxis = (axis: 0 | 1, length: number): Point => (axis === 0 ? [length, 0] : [0, length]);
const placeIn = (box: Extent, axis: 0 | 1, share: number) => box[axis] * (1 - share) + box[axis === 0 ? 2 : 3] * share;

/** The axis of each, and how far along a box it is with y up. */
const EDGES = { left: [0, 0], center: [0, 0.5], right: [0, 1], top: [1, 1], middle: [1, 0.5], bottom: [1, 0] } as const;

/** An edge on the screen. `center` is half way across, and `middle` half way down. */
export type AlignEdge = keyof typeof EDGES;

/** Lines components up along an edge of the box around them all. */
export class AlignCommand extends ArrangeCommand {
  readonly edge: AlignEdge;

  constructor(components: Components, edge: AlignEdge, options?: { readonly name?: string }) {
    super(components, canvasLabels.align, options);
    checkChoice('AlignCommand', Object.keys(EDGES), edge);
    this.edge = edge;
  }

  /** @internal */
  protected shiftsOf(boxes: readonly Extent[]): Point[] {
    const [axis, upward] = EDGES[this.edge];
    const share = axis === 1 && this.components[0]?.[NODE].isYDown ? 1 - upward : upward;
    const line = placeIn(boxes.reduce(union, NOWHERE), axis, share);
    return boxes.map((box) => alongAxis(axis, line - placeIn(box, axis, share)));
  }
}

/** Makes the gaps between components equal. The first and the last stay. */
export class DistributeCommand extends ArrangeCommand {
  readonly direction: 'horizontal' | 'vertical';

  constructor(
    components: Components,
    direction: 'horizontal' | 'vertical' = 'horizontal',
    options?: { readonly name?: string },
  ) {
    super(components, canvasLabels.distribute, options);
    checkChoice('DistributeCommand', ['horizontal', 'vertical'], direction);
    this.direction = direction;
  }

  /** @internal */
  protected shiftsOf(boxes: readonly Extent[]): Point[] {
    const axis = this.direction === 'horizontal' ? 0 : 1;
    const inOrder = boxes.toSorted((a, b) => placeIn(a, axis, 0.5) - placeIn(b, axis, 0.5));
    const gaps = inOrder.map((box, index) => box[axis] - placeIn(inOrder[index - 1] ?? box, axis, index === 0 ? 0 : 1));
    const even = gaps.reduce((sum, gap) => sum + gap, 0) / (boxes.length - 1);
    let shift = 0;
    const shifts = new Map(inOrder.map((box, index) => [box, index === 0 ? 0 : (shift += even - (gaps[index] ?? 0))]));
    return boxes.map((box) => alongAxis(axis, shifts.get(box) ?? 0));
  }
}
