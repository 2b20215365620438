import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Box, Connector, Ellipse, Polygon } from '../../enable/index.js';
import { Font, type ColorLike, type FontLike } from '../../traits/index.js';
import { ComponentElement } from './component-element.js';

/** A font as it was written, unless it has been changed since through the component. */
export const fontText = (font: Font, given: unknown) =>
  typeof given === 'string' && Font.fromStr(given).equals(font) ? given : font.toString();

/** The base of the tags whose shape shows a text. */
export abstract class TextShapeElement<
  Kind extends Box | Ellipse | Polygon | Connector,
> extends ComponentElement<Kind> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    text: {},
    font: {},
    textEditable: { attribute: 'text-editable' },
    textColor: { attribute: 'text-color' },
  };

  /** The text in its middle. */
  get text(): string {
    return this.component.text;
  }
  set text(value: string | null) {
    this.assign('text', value);
  }

  /** Whether an `editable` canvas lets a person edit the text. With none given, it does unless this is a button or a dial. */
  get textEditable(): boolean | null {
    return this.component.textEditable;
  }
  set textEditable(value: boolean | 'true' | 'false' | null) {
    this.assign('textEditable', value);
  }

  /** The font of the text, such as `bold 14px sans-serif`. */
  get font(): string {
    return fontText(this.component.font, this.given('font'));
  }
  set font(value: FontLike | null) {
    this.assign('font', value);
  }

  /** The colour of the text. With none given, it is black or white on a solid fill, and else that of the canvas. */
  get textColor(): string | null {
    return this.colorText('textColor');
  }
  set textColor(value: ColorLike | null) {
    this.assign('textColor', value);
  }
}
