import { define } from '../shared/define.js';
import { ColorFieldElement } from './color-field-element.js';
import { ComboFieldElement } from './combo-field-element.js';
import { FontFieldElement } from './font-field-element.js';
import { SliderFieldElement } from './slider-field-element.js';
import { SpinFieldElement } from './spin-field-element.js';
import { TextFieldElement } from './text-field-element.js';
import { TimeFieldElement } from './time-field-element.js';
import { ToggleFieldElement } from './toggle-field-element.js';

/** Registers the fields at the time of use, for code that is imported from an entry which registers nothing. */
export function defineFields(): void {
  define('pyface-color-field', ColorFieldElement);
  define('pyface-combo-field', ComboFieldElement);
  define('pyface-font-field', FontFieldElement);
  define('pyface-slider-field', SliderFieldElement);
  define('pyface-spin-field', SpinFieldElement);
  define('pyface-text-field', TextFieldElement);
  define('pyface-time-field', TimeFieldElement);
  define('pyface-toggle-field', ToggleFieldElement);
}
