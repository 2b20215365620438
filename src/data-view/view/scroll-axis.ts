/** Browsers cap an element's size. Chromium's cap is 33 million device pixels, so this allows for a ratio of 4. */
const LONGEST = 8_000_000;
/** At each end, this much is never scaled, so that a wheel or a finger has room to get there. */
const EDGE = 500_000;

/**
 * One direction of scrolling over content that may be longer than an element can be. A drag of the scroll
 * bar's thumb goes to the same fraction of the content. A smaller move, as of a wheel or a finger, goes pixel
 * for pixel, and the thumb is put right afterwards.
 */
export class ScrollAxis {
  /** How far the content is scrolled. */
  offset = 0;
  /** The element's own scroll position, when last seen. */
  native = 0;
  content = 0;
  viewport = 0;

  /** The size to give the element's content. */
  get extent(): number {
    return Math.min(this.content, LONGEST);
  }

  get range(): number {
    return Math.max(0, this.content - this.viewport);
  }

  /** Where the element's own scroll position belongs for `offset`. */
  get wantedNative(): number {
    return rescale(this.offset, this.range, this.#nativeRange);
  }

  scrollTo(offset: number): void {
    this.offset = Math.max(0, Math.min(offset, this.range));
  }

  /** Scrolls as little as shows from `start` to `end`, clear of `covered` pixels at the viewport's start. */
  reveal(start: number, end: number, covered: number): void {
    this.scrollTo(Math.min(Math.max(this.offset, end - this.viewport), start - covered));
  }

  /** Follows the element to a new scroll position. */
  follow(native: number): void {
    const step = native - this.native;
    if (step === 0) return;
    this.native = native;
    const range = this.#nativeRange;
    // A thumb moves by whole device pixels, each of which is at least this far.
    const isSmall = Math.abs(step) < range / this.viewport / 4;
    if (this.content <= LONGEST) this.scrollTo(native);
    else if (native >= range - 1) this.scrollTo(this.range);
    else this.scrollTo(isSmall && native > 0 ? this.offset + step : rescale(native, range, this.range));
  }

  get #nativeRange(): number {
    return Math.max(0, this.extent - this.viewport);
  }
}

function rescale(value: number, from: number, to: number): number {
  if (from === to || value <= EDGE) return value;
  if (value >= from - EDGE) return to - (from - value);
  return EDGE + ((value - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}
