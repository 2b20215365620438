import { css, html } from 'lit';
import { Color, Font, type ColorLike, type FontLike } from '../../traits/index.js';
import { ColorFieldElement } from '../fields/color-field-element.js';
import { FontFieldElement } from '../fields/font-field-element.js';
import { SliderFieldElement } from '../fields/slider-field-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import { accepted } from './content-dialog.js';
import { dialogLabels } from './dialog-labels.js';
import type { StandardDialogOptions } from './dialog.js';
import { styledBox } from './styled-box.js';

/** The options of `getColor`. */
export interface GetColorOptions extends StandardDialogOptions {
  /** Whether there is a slider for the opacity. */
  readonly showAlpha?: boolean;
}

/** The options of `getFont`. */
export interface GetFontOptions extends StandardDialogOptions {
  /** The families to suggest. */
  readonly families?: readonly string[];
}

const styles = css`
  .sample {
    display: grid;
    height: 6em;
    overflow: hidden;
    contain: inline-size;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .chequered {
    grid-auto-flow: column;
    background: repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 14px 14px;
    forced-color-adjust: none;
  }

  .sample p {
    margin: auto;
    padding: 0 8px;
    text-align: center;
  }
`;

function swatch(color: Color): HTMLElement {
  const element = make('div');
  element.style.background = color.toCss();
  return element;
}

/** Asks for a colour, and gives a new `Color`, or `null` if cancelled. */
export async function getColor(
  initial: ColorLike = 'white',
  { showAlpha = false, ...options }: GetColorOptions = {},
): Promise<Color | null> {
  define('pyface-color-field', ColorFieldElement);
  define('pyface-slider-field', SliderFieldElement);
  let color = Color.from(initial);
  const field = make('pyface-color-field');
  const opacity = make('pyface-slider-field');
  Object.assign(field, { ariaLabel: dialogLabels.color, required: true, value: color });
  Object.assign(opacity, { label: dialogLabels.opacity, unit: '%', hidden: !showAlpha, value: color.alpha * 100 });
  const [before, after] = [swatch(color), swatch(color)];
  const box = styledBox(
    styles,
    html`${field}${opacity}
      <div class="sample chequered">${before}${after}</div>`,
  );
  field.addEventListener('input', () => {
    color = field.value ?? color;
    opacity.value = color.alpha * 100;
  });
  opacity.addEventListener('input', () => {
    color.alpha = opacity.value / 100;
    field.value = color;
  });
  box.addEventListener('input', () => (after.style.background = color.toCss()));
  return (await accepted(box, dialogLabels.color, options)) ? color : null;
}

/** Asks for a font, and gives a new `Font`, or `null` if cancelled. */
export async function getFont(
  initial: FontLike = new Font(),
  { families, ...options }: GetFontOptions = {},
): Promise<Font | null> {
  define('pyface-font-field', FontFieldElement);
  const field = make('pyface-font-field');
  Object.assign(field, { ariaLabel: dialogLabels.font, families, value: initial });
  const sample = Object.assign(make('p'), { textContent: dialogLabels.fontSample });
  const show = () => {
    const textDecoration = field.value.decorations.join(' ').replace('strikethrough', 'line-through');
    Object.assign(sample.style, { font: field.value.toCss(), textDecoration });
  };
  show();
  field.addEventListener('input', show);
  const box = styledBox(
    styles,
    html`${field}
      <div class="sample" aria-hidden="true">${sample}</div>`,
  );
  return (await accepted(box, dialogLabels.font, options)) ? field.value : null;
}
