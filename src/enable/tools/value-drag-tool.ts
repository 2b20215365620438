import type { Point } from '../../kiva/index.js';
import {
  anyTrait,
  describeValue,
  HasTraits,
  nullable,
  numberTrait,
  stringTrait,
  traitsOf,
} from '../../traits/index.js';
import type { EnableKeyEvent, EnableMouseEvent } from '../events/events.js';
import { tidy } from '../geometry/extent.js';
import { SAME_FRAME, vectorIn } from '../geometry/frame.js';
import { POINT } from '../geometry/traits.js';
import { componentName } from '../messages/component-name.js';
import { ComponentError } from '../messages/errors.js';
import { canvasLabels } from '../messages/labels.js';
import { MAKES_CONTROL, NODE } from '../scene/keys.js';
import type { EnableWindow } from '../window/enable-window.js';
import { ARROWS, isPlainKey } from './arrow-keys.js';
import { StepTool } from './step-tool.js';

/**
 * Changes a value by dragging its component, or by the arrow keys. Name the properties that follow the drag, or
 * override `getValue` and `setDelta`.
 *
 * @example
 * knob.tools.push(new ValueDragTool(knob, { yAttr: 'gain', yScale: 0.1 }));
 */
export class ValueDragTool extends StepTool.with({
  /** What has the properties. With `null`, the component. */
  model: anyTrait<object | null>(null),
  /** The numbers that grow with a drag to the right, and with one upwards, along the component's own axes. */
  xAttr: stringTrait(),
  yAttr: stringTrait(),
  /** What a unit of the drag, or a key press, adds to each. */
  xScale: numberTrait(1),
  yScale: numberTrait(1),
  /** The least and the most of each. With `null`, those of its trait. */
  xBounds: nullable(POINT),
  yBounds: nullable(POINT),
}) {
  /** @internal */
  readonly [MAKES_CONTROL] = true;

  #drag: { readonly value: unknown; delta: Point } | null = null;

  /** The value at the start of a gesture. The default is `[x, y]`. */
  getValue(): unknown {
    return [this.xAttr, this.yAttr].map((name) => {
      const value: unknown = name === '' ? 0 : Reflect.get(this.#model, name);
      if (typeof value === 'number') return value;
      throw new ComponentError(`ValueDragTool needs a number in ${describeValue(name)}, not ${describeValue(value)}.`);
    });
  }

  /** Sets the value from what `getValue` gave and the distance since, right and up. Undoing calls it with 0 and 0. */
  setDelta(value: unknown, dx: number, dy: number): void {
    const [x, y] = value as Point;
    this.#assign(this.xAttr, x, dx * this.xScale, this.xBounds);
    this.#assign(this.yAttr, y, dy * this.yScale, this.yBounds);
  }

  /** @internal */
  override normalMouseMove(event: EnableMouseEvent): void {
    event.pointer ??= 'grab';
  }

  /** @internal */
  override normalKeyPressed(event: EnableKeyEvent): void {
    const [arrow, steps] = [ARROWS.get(event.key), event.shiftDown ? 10 : 1];
    if (!arrow || event.target !== this.component || !isPlainKey(event) || this.#drag) return;
    // Where there is one value, either pair of arrows changes it.
    const isSingle = (this.xAttr === '') !== (this.yAttr === '');
    const [dx, dy] = isSingle ? [arrow[0] + arrow[1], arrow[0] + arrow[1]] : arrow;
    this.#record(this.getValue(), [dx * steps, dy * steps], event.window);
    event.handled = true;
  }

  /** @internal */
  override dragStart({ window }: EnableMouseEvent): void {
    this.#drag = { value: this.getValue(), delta: [0, 0] };
    if (this.component) this.beginStep(this.component, window);
  }

  /** @internal */
  override dragging(event: EnableMouseEvent, delta: Point): void {
    const node = this.component?.[NODE];
    if (!this.#drag || !node) return;
    const [dx, dy] = vectorIn(node.turn ?? SAME_FRAME, delta);
    this.#drag.delta = [tidy(dx), tidy(node.isYDown ? -dy : dy)];
    this.setDelta(this.#drag.value, ...this.#drag.delta);
    event.pointer = 'grabbing';
  }

  /** @internal */
  override dragEnd({ window }: EnableMouseEvent): void {
    const drag = this.#drag;
    this.#drag = null;
    this.endStep();
    if (drag) this.#record(drag.value, drag.delta, window);
  }

  /** @internal */
  override dragCancel(): void {
    if (this.#drag) this.setDelta(this.#drag.value, 0, 0);
    this.#drag = null;
    this.endStep();
  }

  get #model(): object {
    return this.model ?? this.component ?? {};
  }

  #assign(name: string, start: number, change: number, bounds: Point | null): void {
    const model = this.#model;
    const trait = model instanceof HasTraits ? traitsOf(model).get(name) : undefined;
    const [least, most] = bounds ?? [trait?.minimum ?? -Infinity, trait?.maximum ?? Infinity];
    const wanted = trait?.kind === 'int' ? Math.round(start + change) : Number((start + change).toPrecision(14));
    if (name !== '') Reflect.set(model, name, change === 0 ? start : Math.max(least, Math.min(most, wanted)));
  }

  #record(value: unknown, delta: Point, window: EnableWindow | null): void {
    const { component } = this;
    if (!component) return;
    this.setDelta(value, ...delta);
    const now = this.getValue();
    const isPlain = typeof now !== 'object' || this.getValue === ValueDragTool.prototype.getValue;
    if (isPlain && String(now) === String(value)) return;
    const set = (dx: number, dy: number) => () => {
      this.setDelta(value, dx, dy);
      component[NODE].edited();
    };
    const name = componentName(component);
    this.pushStep({ name: canvasLabels.adjust(name), do: set(...delta), undo: set(0, 0) }, window);
    const shown = [this.xAttr, this.yAttr].filter(Boolean).map((each) => Reflect.get(this.#model, each) as number);
    if (isPlain) window?.fire('announced', `${name} ${shown.length > 0 ? shown.join(', ') : String(now)}`);
  }
}
