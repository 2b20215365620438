import type { ReactiveController, ReactiveControllerHost } from 'lit';

/**
 * Hides the last tools of a bar that do not fit, and shows the button that leads to them. Slotted children stay,
 * and the bar wraps if they alone are too long. It sets `hidden` itself, to measure and decide in one go.
 */
export class OverflowController implements ReactiveController {
  /** The indices of the entries that are in the menu. */
  hidden: ReadonlySet<number> = new Set();
  #observer: ResizeObserver | undefined;
  #frame = 0;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly onChange: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    // Fitting changes sizes, which an observer may not do in its own callback.
    this.#observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(() => this.#fit());
    });
    this.#observer.observe(this.host);
    // A bar that is as wide as its tools learns of more room only from its parent.
    if (this.host.parentElement) this.#observer.observe(this.host.parentElement);
  }

  hostUpdated(): void {
    for (const widget of this.host.shadowRoot?.querySelectorAll('.widget') ?? []) this.#observer?.observe(widget);
    this.#fit();
  }

  hostDisconnected(): void {
    cancelAnimationFrame(this.#frame);
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #fit(): void {
    const bar = this.host.shadowRoot?.querySelector<HTMLElement>('.bar');
    const cells = [...(bar?.children ?? [])] as HTMLElement[];
    const more = cells.pop();
    if (!bar?.offsetWidth || !more) return;
    for (const cell of [...cells, more]) cell.hidden = false;
    bar.classList.remove('wrapped');

    const style = getComputedStyle(bar);
    const isVertical = bar.ariaOrientation === 'vertical';
    const gap = parseFloat(style.gap) || 0;
    const lengthOf = (cell: HTMLElement) => parseFloat(getComputedStyle(cell)[isVertical ? 'height' : 'width']) + gap;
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
