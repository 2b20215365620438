import type { Point } from '../../kiva/index.js';
import { functionTrait, numberTrait } from '../../traits/index.js';
import { BaseTool } from '../components/base-tool.js';
import type { EnableMouseEvent } from '../events/events.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import type { EnableWindow } from '../window/enable-window.js';

/** Calls back when the pointer rests on its component. It handles no event, so put it before tools that do. */
export class HoverTool extends BaseTool.with({
  /** Given where the pointer came to rest, in the frame that the component is positioned in. */
  callback: functionTrait<(position: Point) => void>(),
  /** How long the pointer must rest, in milliseconds. */
  hoverDelay: numberTrait(500, { minimum: 0 }),
  /** How far, in CSS pixels, it may stray and still be resting. */
  hoverThreshold: numberTrait(5, { minimum: 0 }),
}) {
  #restingAt: Point | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Called once for each rest. The default calls `callback`. */
  onHover(position: Point): void {
    this.callback?.(position);
  }

  override normalMouseMove({ x, y, scale, leftDown, middleDown, rightDown }: EnableMouseEvent): void {
    const from = this.#restingAt;
    if (from && Math.hypot(x - from[0], y - from[1]) * scale <= this.hoverThreshold) return;
    this.#stop();
    if (leftDown || middleDown || rightDown) return;
    this.#restingAt = [x, y];
    this.#timer = setTimeout(() => {
      if (this.enabled) this.onHover([x, y]);
    }, this.hoverDelay);
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (/Down$|Leave$|Cancel$/.test(suffix)) this.#stop();
    super.dispatch(event, suffix);
  }

  override cleanup(window: EnableWindow): void {
    super.cleanup(window);
    this.#stop();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#restingAt = null;
  }
}
