import { SliderFieldElement } from '../fields/slider-field-element.js';
import { define } from '../shared/define.js';

define('pyface-slider-field', SliderFieldElement);

declare global {
  interface HTMLElementTagNameMap {
    'pyface-slider-field': SliderFieldElement;
  }
}
