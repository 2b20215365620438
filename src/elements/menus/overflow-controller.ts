import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { sizeObserver, styleOf, windowOf } from '../shared/place.js';

/**
 * Hides the last tools of a bar that do not fit, and shows the button that leads to them. Slotted children stay,
 * and the bar wraps if they alone are too long. It sets `hidden` itself, to measure and decide in one go.
 */
export class OverflowController implements ReactiveController {
  /** The indices of the entries that are in the menu. */
  hidden: ReadonlySet<number> = new Set();
  #observer: ResizeObserver | null = null;
  #cancelFit: () => void = () => undefined;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly onChange: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    // Fitting changes sizes, which an observer may not do in its own callback.
    const view = windowOf(this.host);
    this.#observer = sizeObserver(this.host, () => {
      this.#cancelFit();
      const frame = view.requestAnimationFrame(() => this.#fit());
      this.#cancelFit = () => view.cancelAnimationFrame(frame);
    });
    this.#observer?.observe(this.host);
    // A bar that is as wide as its tools learns of more room only from its parent.
    if (this.host.parentElement) this.#observer?.observe(this.host.parentElement);
  }

  hostUpdated(): void {
    for (const widget of this.host.shadowRoot?.querySelectorAll('.widget') ?? []) this.#observer?.observe(widget);
    this.#fit();
  }

  hostDisconnected(): void {
    this.#cancelFit();
    this.#observer?.disconnect();
    this.#observer = null;
  }

  #fit(): void {
    const bar = this.host.shadowRoot?.querySelector<HTMLElement>('.bar');
    const cells = [...(bar?.children ?? [])] as HTMLElement[];
    const more = cells.pop();
    if (!bar?.offsetWidth || !more) return;
    for (const cell of [...cells, more]) cell.hidden = false;
    bar.classList.remove('wrapped');

    const style = styleOf(bar);
    const isVertical = bar.ariaOrientation === 'vertical';
    const gap = parseFloat(style.gap) || 0;
    const lengthOf = (cell: HTMLElement) => parseFloat(styleOf(cell)[isVertical ? 'height' : 'width']) + gap;
    const padding = parseFloat(isVertical ? style.paddingTop : style.paddingLeft);
    // The pixel more allows for the rounding of the client size.
    const room = (isVertical ? bar.clientHeight : bar.clientWidth) - 2 * padding + gap + 1;
    const lengths = cells.map(lengthOf);
    let needed = lengths.reduce((sum, length) => sum + length, 0);
    if (needed > room) needed += lengthOf(more);

    const hidden = new Set<number>();
    for (let index = cells.length - 1; index >= 0 && needed > room; index--) {
      if (cells[index]?.querySelector('slot')) continue;
      hidden.add(index);
      needed -= lengths[index] ?? 0;
    }
    for (const [index, cell] of cells.entries()) cell.hidden = hidden.has(index);
    more.hidden = hidden.size === 0;
    bar.classList.toggle('wrapped', needed > room);
    this.hidden = hidden;
    this.onChange();
  }
}
