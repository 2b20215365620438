/** The text in the middle of a box, an ellipse or a polygon. */

import type { GraphicsContext } from '../../../kiva/index.js';
import {
  booleanTrait,
  Color,
  colorTrait,
  fontTrait,
  nullable,
  stringTrait,
  traitsOf,
  type ColorLike,
  type Font,
  type FontLike,
} from '../../../traits/index.js';

import { extentOf, type Extent } from '../../geometry/extent.js';
import { SPOKEN } from '../../messages/component-name.js';
import { captionExtent, captionOf, drawCaption, type Caption } from '../../scene/captions.js';
import { LATE_TRAITS, OVERHANG, PEEK } from '../../scene/keys.js';
import { Shape } from './shape.js';

export const textTraits = {
  /** It is centred, and may have several lines. A subclass that declares a `text` of its own draws that itself. */
  text: stringTrait(),
  font: fontTrait(),
  /** With `null`, black or white on a solid fill, whichever shows better, and else the text colour of the canvas. */
  textColor: nullable(colorTrait()),
  /** Whether an `editable` canvas lets a person edit the text. With `null`, it does unless this is a button or a dial. */
  textEditable: nullable(booleanTrait()),
};

export const LATE_TEXT_TRAITS = ['opacity', 'text', 'font', 'textColor', 'cornerRadius'];

export interface TextShape {
  get font(): Font;
  set font(value: FontLike);
  get textColor(): Color | null;
  set textColor(value: ColorLike | null);
}

/** A shape that shows a text. */
export abstract class TextShape extends Shape.with(textTraits) {
  /** @internal */
  override get [LATE_TRAITS](): readonly string[] {
    return LATE_TEXT_TRAITS;
  }

  /** @internal */
  get [SPOKEN](): string {
    return this.name || shownText(this);
  }

  /** @internal */
  override get [OVERHANG](): number {
    return Math.max(super[OVERHANG], textOverhang(this));
  }
}

type HasText = Shape & { readonly text: string; readonly font: Font; readonly textColor: Color | null };

/** The room between the text and the sides of its box. */
const INSET = 4;

const ownsText = (shape: HasText) => !Object.hasOwn(shape, 'text') && traitsOf(shape).get('text') === textTraits.text;

/** The text that the shape draws. */
export const shownText = (shape: HasText) => (shape.text !== '' && ownsText(shape) ? shape.text : '');

/** @param box The part of the shape that is wide enough for text. */
export function captionIn(shape: HasText, [left, bottom, right, top]: Extent): Caption | null {
  if (!ownsText(shape)) return null;
  const [fill, font] = [shape[PEEK]('fill'), shape[PEEK]('font')];
  const color = shape[PEEK]('textColor') ?? (fill.alpha > 0.5 ? Color.shared(fill.isDark ? 'white' : 'black') : null);
  const inset = Math.min(INSET, (right - left) / 2);
  return {
    text: shape.text,
    font,
    color,
    box: [left + inset, bottom, right - inset, top],
    lean: [0.5, 0.5],
    wraps: true,
  };
}

const shownCaption = (shape: HasText) => (shape.text === '' ? null : captionOf(shape));

/** How far the text reaches outside the shape's bounds. Glyphs may reach outside their lines too. */
export function textOverhang(shape: HasText): number {
  const caption = shownCaption(shape);
  if (!caption) return 0;
  const [text, box] = [captionExtent(shape, caption), extentOf(shape.rect)];
  const beyond = Math.max(box[0] - text[0], box[1] - text[1], text[2] - box[2], text[3] - box[3]);
  return Math.max(0, beyond + caption.font.size / 3);
}

/** Runs `paint`, and then draws the text in the colour that the context had. */
export function paintWithText(gc: GraphicsContext, shape: HasText, paint: () => void): void {
  const caption = shownCaption(shape);
  if (!caption) {
    paint();
    return;
  }
  gc.withState(paint);
  drawCaption(gc, shape, caption);
}
