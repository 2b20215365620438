import { html, nothing, type PropertyDeclaration, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { checkTrait, nullable, numberTrait, tupleTrait } from '../../traits/index.js';
import { scaleOf } from '../shared/boxes.js';
import { convertText, ON_UNLESS_FALSE } from '../shared/convert-text.js';
import { clamp, followDrag } from '../shared/follow-drag.js';
import { styleOf, windowOf } from '../shared/place.js';
import { restoreNumber } from '../shared/restore-number.js';
import { inheritedStack } from '../shared/stack-context.js';
import { theme } from '../shared/theme.js';
import { closeDialog } from '../shared/top-layer.js';
import { handleUndoKeys } from '../shared/undo-keys.js';
import { edgeStyles, renderEdges, type Edge } from './edges.js';
import { FrameElement } from './frame-element.js';
import { frameStyles } from './frame-styles.js';
import { CANCEL } from './return-codes.js';
import { windowLabels } from './window-labels.js';
import { windowStyles } from './window-styles.js';

type Pair = readonly [number, number];

const ARROWS: Readonly<Record<string, Pair>> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};
/** How much of the title bar stays in view, to drag it back by. */
const KEPT = [96, 34] as const;

const PAIR = nullable(tupleTrait([numberTrait(), numberTrait()]));
const pixels = (length: number | null) => (Number.isFinite(length) ? `${length ?? 0}px` : '');

let topmost = 100;

/**
 * A window that floats over the page, or inside an ancestor that has `contain: paint`. It comes to the
 * front when it is used. Its life cycle is that of `<pyface-dialog>`, but Escape does not close it.
 *
 * @tag pyface-window
 * @slot - The content.
 * @csspart frame - The `<dialog>`.
 * @csspart header - The title bar.
 * @csspart heading - The text of the title bar.
 * @csspart close-button - The button in the title bar.
 * @csspart body - The scrolling box around the content.
 * @fires opening - Before it opens. Cancel it to keep the window closed.
 * @fires opened - After it opens.
 * @fires closing - Before it closes. Cancel it to keep the window open.
 * @fires closed - After it closes.
 * @fires geometry-change - After a person has moved or resized it.
 */
export class WindowElement extends FrameElement {
  static override styles = [theme, frameStyles, windowStyles, edgeStyles];

  /** The distance of its left edge from the viewport's, in pixels. `null` centres it. */
  @property({ type: Number }) x: number | null = null;
  /** The distance of its top edge from the viewport's. `null` centres it. */
  @property({ type: Number }) y: number | null = null;
  /** The outer width. `null` fits the content. */
  @property({ type: Number }) width: number | null = null;
  /** The outer height. `null` fits the content. */
  @property({ type: Number }) height: number | null = null;
  /** Whether a person can move it. Write `movable="false"` to forbid that. */
  @property(ON_UNLESS_FALSE) movable = true;
  /** Whether a person can resize it. Write `resizable="false"` to forbid that. */
  @property(ON_UNLESS_FALSE) resizable = true;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.disabled || handleUndoKeys(event, () => inheritedStack(this)));
  }

  /** `[x, y]`, or `null` while either is unset. */
  @property({ attribute: false })
  get position(): readonly [number, number] | null {
    return this.x === null || this.y === null ? null : [this.x, this.y];
  }

  set position(position: readonly [number, number] | null | undefined) {
    [this.x, this.y] = checkTrait(this, 'position', PAIR, position ?? null) ?? [null, null];
  }

  /** `[width, height]`, or `null` while either is unset. */
  @property({ attribute: false })
  get size(): readonly [number, number] | null {
    return this.width === null || this.height === null ? null : [this.width, this.height];
  }

  set size(size: readonly [number, number] | null | undefined) {
    [this.width, this.height] = checkTrait(this, 'size', PAIR, size ?? null) ?? [null, null];
  }

  /** Brings it in front of the other windows. */
  raise(): void {
    const { style } = this.frame();
    if (style.zIndex !== String(topmost)) style.zIndex = String(++topmost);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A window that is only being moved in the page stays open.
    queueMicrotask(() => {
      if (!this.isConnected && this.hasUpdated && this.frame().open) this.close(CANCEL, { force: true });
    });
  }

  /** @internal */
  override removeAttribute(name: string): void {
    restoreNumber(this, name);
    super.removeAttribute(name);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    convertText(this, name, options);
    super.requestUpdate(name, old, options);
  }

  /** @internal */
  protected override present(): void {
    this.frame().open = true;
    this.raise();
    // A window that is open from the start leaves the focus, and the page's scroll position, alone.
    if ((windowOf(this).navigator as Partial<Navigator>).userActivation?.hasBeenActive) this.focusContent();
  }

  /** @internal */
  protected override dismiss(): void {
    closeDialog(this.frame());
  }

  protected override updated(changed: PropertyValues): void {
    // However far off it is put, or the viewport shrinks, the title bar stays within reach.
    const [left, top] = [pixels(this.x), pixels(this.y)];
    Object.assign(this.frame().style, {
      left: left && `clamp(${KEPT[0] - (this.width ?? KEPT[0])}px, ${left}, 100% - ${KEPT[0]}px)`,
      top: top && `clamp(0px, ${top}, 100% - ${KEPT[1]}px)`,
      right: left && 'auto',
      bottom: top && 'auto',
      width: pixels(this.width),
      height: pixels(this.height),
    });
    super.updated(changed);
  }

  /** Gives a function that moves the window, or one edge of it, by a distance from where it is now. */
  #grab(edge?: Edge): (dx: number, dy: number) => void {
    const style = styleOf(this.frame());
    const read = (name: string) => parseFloat(style.getPropertyValue(name)) || 0;
    const axes = (['left', 'top'] as const).map((side, axis) => ({
      start: read(side) + read(`margin-${side}`),
      length: read(axis ? 'height' : 'width'),
      least: read(axis ? 'min-height' : 'min-width'),
    }));
    return (...distances) => {
      const [across, down] = axes.map(({ start, length, least }, axis): Pair => {
        const [distance = 0, side] = [distances[axis], edge?.[axis]];
        if (side === undefined) return [start + distance, length];
        if (side >= 0) return [start, Math.max(least, length + distance * side)];
        const moved = clamp(distance, Math.min(0, -start), length - least);
        return [start + moved, length - moved];
      }) as [Pair, Pair];
      this.position = [across[0], down[0]];
      // A window that is only moved keeps fitting its content, but for the width, which an edge would squeeze.
      this.width = across[1];
      if (edge) this.height = down[1];
    };
  }

  /** Takes on the place that it has really got, and tells of it. */
  #settle(): void {
    this.performUpdate();
    this.#grab()(0, 0);
    const { offsetWidth, offsetHeight } = this.frame();
    this.emit('geometry-change', { position: this.position ?? [0, 0], size: [offsetWidth, offsetHeight] });
  }

  #onPress(event: PointerEvent, edge?: Edge): void {
    const scale = scaleOf(this.frame());
    const moveBy = this.#grab(edge);
    let hasMoved = false;
    const move = (dx: number, dy: number) => {
      hasMoved = true;
      moveBy(dx / scale, dy / scale);
    };
    followDrag(event, { move, end: () => hasMoved && this.#settle() });
  }

  #onGripKey(event: KeyboardEvent): void {
    const distance = ARROWS[event.key];
    if (!distance || !(event.shiftKey ? this.resizable : this.movable)) return;
    event.preventDefault();
    this.#grab(event.shiftKey ? [1, 1] : undefined)(...distance);
    this.#settle();
  }

  protected override render() {
    return html`
      <dialog
        part="frame"
        tabindex="-1"
        aria-label=${this.heading || (this.ariaLabel ?? nothing)}
        @pointerdown=${this.raise}
        @focusin=${this.raise}
      >
        <div class="header" part="header">
          <div
            class="grip"
            role="button"
            tabindex="0"
            aria-label=${windowLabels.move}
            ?hidden=${!this.movable && !this.resizable}
            @pointerdown=${(event: PointerEvent) => this.movable && this.#onPress(event)}
            @keydown=${this.#onGripKey}
          ></div>
          ${this.renderHeading()}
        </div>
        <div class="body" part="body" ?inert=${this.disabled}><slot></slot></div>
        ${this.resizable ? renderEdges((event, edge) => this.#onPress(event, edge)) : nothing}
      </dialog>
    `;
  }
}
