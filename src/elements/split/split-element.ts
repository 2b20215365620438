import { css, html, LitElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { assignSlots } from '../shared/assign-slots.js';
import { ChildrenController } from '../shared/children-controller.js';
import { ConvertingElement } from '../shared/converting-element.js';
import { clamp, followDrag } from '../shared/follow-drag.js';
import { theme } from '../shared/theme.js';
import { windowLabels } from '../frames/window-labels.js';
import { boxOf } from '../shared/boxes.js';
import { styleOf } from '../shared/place.js';

export interface SplitEvents {
  'ratio-change': CustomEvent<{ readonly ratio: number }>;
}

const STEP = 0.02;

const styles = css`
  :host {
    --_least: min(var(--pyface-pane-min-size, 40px), 50%);
    display: flex;
  }

  :host([orientation='vertical']) {
    flex-direction: column;
  }

  .pane {
    display: flex;
    flex-direction: column;
    min-width: var(--_least);
    overflow: auto;
  }

  :host([orientation='vertical']) .pane {
    min-width: 0;
    min-height: var(--_least);
  }

  ::slotted(*) {
    flex: auto;
    min-height: 0;
  }

  [part='divider'] {
    position: relative;
    z-index: 1;
    flex: none;
    border: solid var(--_border);
    border-width: 0 0 0 1px;
    outline-offset: -1px;
    cursor: col-resize;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }

  /* The line is a pixel wide, and this is what the pointer catches. */
  [part='divider']::before {
    position: absolute;
    inset: 0 -4px;
    content: '';
  }

  :host([orientation='vertical']) [part='divider'] {
    border-width: 1px 0 0;
    cursor: row-resize;
  }

  :host([orientation='vertical']) [part='divider']::before {
    inset: -4px 0;
  }

  [part='divider']:is(:hover, :active, :focus-visible) {
    outline: var(--_focus-ring);
  }

  :host([disabled]) [part='divider'] {
    pointer-events: none;
  }
`;

/**
 * Two panes with a divider that is dragged, or moved with the arrow keys. The first two children are
 * the panes' contents, and fill them. If one is hidden or missing, the other takes all the room.
 *
 * @tag pyface-split
 * @slot start - The first child goes here by itself.
 * @slot end - The second child goes here by itself.
 * @csspart start - The first pane.
 * @csspart end - The second pane.
 * @csspart divider - The line between them.
 * @cssprop --pyface-pane-min-size - The least width or height of a pane.
 * @fires ratio-change - After a person has moved the divider.
 */
export class SplitElement extends ConvertingElement<SplitEvents> {
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };
  static override styles = [theme, styles];

  /** `horizontal` puts the panes side by side, and `vertical` one above the other. */
  @property({ reflect: true, useDefault: true }) orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** The first pane's share of the room, from 0 to 1. */
  @property({ type: Number }) ratio = 0.5;

  /** The ratio that Enter goes back to, after it has collapsed the first pane. */
  #restored: number | undefined;

  constructor() {
    super();
    new ChildrenController(this, { subtree: true, attributeFilter: ['hidden', 'slot'] });
  }

  protected override updated(): void {
    const [first] = this.querySelector(':scope > [slot=start]') ? [] : this.querySelectorAll(':scope > :not([slot])');
    assignSlots(this, (child) => (child === first ? 'start' : 'end'));
    const panes = this.#panes();
    const [hasStart, hasEnd] = panes.map((pane) =>
      pane
        .querySelector('slot')
        ?.assignedElements()
        .some((child) => !child.hasAttribute('hidden')),
    );
    const share = hasStart && hasEnd ? this.#share() : Number(hasStart);
    for (const [index, pane] of panes.entries()) {
      pane.hidden = !(index ? hasEnd : hasStart);
      // Factors that sum to less than 1 would leave room unused once the other pane is at its least.
      pane.style.flex = `${Math.max(1, 1e5 * (index ? 1 - share : share))} 1 0%`;
    }
    this.renderRoot.querySelector('[part=divider]')?.toggleAttribute('hidden', !hasStart || !hasEnd);
  }

  #share(): number {
    return Number.isFinite(this.ratio) ? clamp(this.ratio, 0, 1) : 0.5;
  }

  #panes(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.pane')];
  }

  /** The share that the first pane really has, and the length of both on screen, signed as the axis runs. */
  #measure(): [share: number, length: number] {
    const isVertical = this.orientation === 'vertical';
    const [start = 0, end = 0] = this.#panes().map((pane) => boxOf(pane)[isVertical ? 'height' : 'width']);
    const sign = !isVertical && styleOf(this).direction === 'rtl' ? -1 : 1;
    return [start / (start + end || 1), sign * (start + end)];
  }

  /** Takes on the share that the least sizes have allowed, and tells of it. */
  #settle(before: number): void {
    this.performUpdate();
    this.ratio = Number(this.#measure()[0].toFixed(4));
    if (Math.abs(this.ratio - before) > 1e-3) this.emit('ratio-change', { ratio: this.ratio });
  }

  #onPress(event: PointerEvent): void {
    const [share, length] = this.#measure();
    this.#restored = undefined;
    followDrag(event, {
      move: (dx, dy) => (this.ratio = clamp(share + (this.orientation === 'vertical' ? dy : dx) / length, 0, 1)),
      end: () => this.#settle(share),
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const [share, length] = this.#measure();
    const [less, more] = this.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const step = STEP * Math.sign(length);
    const ratio = { [less]: share - step, [more]: share + step, Home: 0, End: 1, Enter: this.#restored ?? 0 }[
      event.key
    ];
    if (ratio === undefined || this.disabled) return;
    event.preventDefault();
    this.#restored = event.key === 'Enter' && this.#restored === undefined ? share : undefined;
    this.ratio = ratio;
    this.#settle(share);
  }

  protected override render() {
    return html`
      <div class="pane" id="start" part="start"><slot name="start"></slot></div>
      <div
        part="divider"
        role="separator"
        tabindex=${this.disabled ? -1 : 0}
        aria-label=${windowLabels.splitter}
        aria-controls="start"
        aria-disabled=${this.disabled}
        aria-orientation=${this.orientation === 'vertical' ? 'horizontal' : 'vertical'}
        aria-valuenow=${Math.round(this.#share() * 100)}
        @pointerdown=${this.#onPress}
        @keydown=${this.#onKeyDown}
      ></div>
      <div class="pane" part="end"><slot name="end"></slot></div>
    `;
  }
}
