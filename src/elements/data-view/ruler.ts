import { make } from '../shared/dom.js';
import { styleOf, windowOf } from '../shared/place.js';

/** The widest character of each kind: points, figures, spaces, most small letters, and the rest of Latin-1. */
const SAMPLES = ['.', '0', '\xa0', 'd', 'W'];
const PATTERNS = [/[.,]/, /[\d-]/, /[ \xa0]/, /[a-ln-vx-z:/]/, /./s];
const KINDS = Uint8Array.from({ length: 256 }, (_, code) =>
  PATTERNS.findIndex((pattern) => pattern.test(String.fromCharCode(code))),
);
/** What stays clear between a number and the line before it. */
const LEAST_GAP = 2;

function box(style: string, ...children: (Node | string)[]): HTMLElement {
  const element = make('div');
  element.style.cssText = style;
  element.append(...children);
  return element;
}

/**
 * Tells, with no layout, that a text is sure to fit its cell. Such a cell needs no clip, and a browser goes through
 * every clip in view for each frame of a scroll.
 *
 * It measures an unseen cell, which takes the page's `::part()` rules as the real ones do. That is in a shadow root of
 * its own, so that nothing which looks for cells finds it.
 */
export class Ruler {
  readonly element = box('position: absolute; top: 0; width: 0; height: 0; overflow: clip; visibility: hidden');
  /** How much of the padding before it a number may take, rather than lose digits. */
  lead = 0;
  /** Whether the page gives cells a `::before` or an `::after`, which may be placed in the cell and cut by it. */
  isDecorated = false;
  readonly #samples = SAMPLES.map((sample) => box('display: inline-block', sample));
  /** Its size changes with anything that the measures depend on, such as a font that has loaded. */
  readonly cell = box(
    'width: max-content !important; padding-inline: 8px; border: solid; border-width: 0 1px 0 0; text-align: right',
    ...this.#samples,
  );
  #widths: number[] = [];
  /** What a cell takes besides its text. */
  #inset = 0;

  constructor() {
    const row = box('', this.cell);
    row.setAttribute('part', 'row');
    this.cell.setAttribute('part', 'cell');
    this.element.setAttribute('exportparts', 'row, cell');
    this.element.translate = false;
    this.element.attachShadow({ mode: 'closed' }).append(row);
  }

  measure(): void {
    const { direction, textAlign, textIndent, paddingLeft } = styleOf(this.cell);
    const isFlushRight = direction === 'ltr' && textAlign === 'right' && textIndent === '0px';
    this.lead = isFlushRight ? Math.max(0, parseFloat(paddingLeft) - LEAST_GAP) : 0;
    this.isDecorated = ['::before', '::after'].some(
      (pseudo) => windowOf(this.cell).getComputedStyle(this.cell, pseudo).content !== 'none',
    );
    this.#widths = this.#samples.map((sample) => parseFloat(styleOf(sample).width));
    this.#inset = this.#widths.reduce((rest, width) => rest - width, this.cell.offsetWidth);
  }

  fits(text: string, cellWidth: number, isAtEnd: boolean): boolean {
    let room = cellWidth - this.#inset + (isAtEnd ? this.lead : 0);
    for (let at = 0; at < text.length && room >= 0; at++)
      room -= this.#widths[KINDS[text.charCodeAt(at)] ?? -1] ?? Infinity;
    return room >= 0 && !this.isDecorated;
  }
}
