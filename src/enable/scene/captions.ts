/** The text of shapes and labels: broken into lines, measured, and placed in a box. */

import { measureText, type GraphicsContext, type LineMetrics, type Point } from '../../kiva/index.js';
import type { Color, Font } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { Extent } from '../geometry/extent.js';
import { CAPTION, NODE } from './keys.js';
import type { SceneNode } from './scene-node.js';

export interface Caption {
  readonly text: string;
  readonly font: Font;
  /** With `null`, the canvas's. */
  readonly color: Color | null;
  /** What the text is placed in, in the component's own frame. It may overflow. */
  readonly box: Extent;
  /** How far across and how far down the spare room the text lies, from 0 to 1. */
  readonly lean: Point;
  readonly wraps: boolean;
}

export interface TextBlock {
  readonly lines: readonly { readonly text: string; readonly metrics: LineMetrics }[];
  readonly size: Point;
}

export const captionOf = (component: Component) =>
  (component as { readonly [CAPTION]?: Caption | null })[CAPTION] ?? null;

let segmenters: Readonly<Record<'word' | 'grapheme', Intl.Segmenter>> | undefined;

function segmentsOf(text: string, granularity: 'word' | 'grapheme'): Intl.SegmentData[] {
  segmenters ??= { word: new Intl.Segmenter('en', { granularity: 'word' }), grapheme: new Intl.Segmenter('en') };
  return [...segmenters[granularity].segment(text)];
}

/** The pieces that a line may break between: after a space or a hyphen, and between words that have neither. */
function piecesOf(paragraph: string): string[] {
  const pieces: string[] = [];
  let before: Intl.SegmentData | undefined;
  for (const part of segmentsOf(paragraph, 'word')) {
    const piece = pieces.at(-1) ?? '';
    const isAfterSpace = /[ \t\u200b\u3000]$/.test(piece) && /\S/.test(part.segment);
    const isNewWord = part.isWordLike && (before?.isWordLike === true || /\S[-–—]$|[、。，！？]$/.test(piece));
    pieces.push(isAfterSpace || isNewWord ? part.segment : (pieces.pop() ?? '') + part.segment);
    before = part;
  }
  return pieces;
}

function wrapped(paragraph: string, font: Font, width: number): string[] {
  const fits = (text: string) => measureText(text.trimEnd(), font).width <= width;
  if (width === Infinity || fits(paragraph)) return [paragraph];
  const lines = [''];
  for (const piece of piecesOf(paragraph)) {
    // A word that is too long for any line starts one, and breaks where it must.
    const parts = fits(piece) ? [piece] : segmentsOf(piece, 'grapheme').map(({ segment }) => segment);
    for (const [index, part] of parts.entries()) {
      const line = lines.pop() ?? '';
      const stays = line === '' || part.trim() === '' || fits(line + (index === 0 ? piece : part));
      lines.push(...(stays ? [line + part] : [line, part]));
    }
  }
  return lines.map((line) => line.trimEnd());
}

export function layOutText(text: string, font: Font, width = Infinity): TextBlock {
  const lines = text
    .split(/\r\n?|\n/)
    .flatMap((paragraph) => wrapped(paragraph, font, width))
    .map((line) => ({ text: line, metrics: measureText(line, font) }));
  const { ascent = 0, descent = 0 } = lines[0]?.metrics ?? {};
  const longest = lines.reduce((most, { metrics }) => Math.max(most, metrics.width), 0);
  return { lines, size: [Math.ceil(longest), Math.ceil(ascent + descent) * lines.length] };
}

/** Dropped when fonts change. */
export const textBlocks = new WeakMap<SceneNode, TextBlock & { readonly key: string }>();

function blockOf(node: SceneNode, { text, font, box, wraps }: Caption): TextBlock {
  const width = wraps ? Math.round((box[2] - box[0]) * 1000) / 1000 : Infinity;
  const key = `${width} ${font.toString()} ${text}`;
  let block = textBlocks.get(node);
  if (block?.key !== key) textBlocks.set(node, (block = { ...layOutText(text, font, width), key }));
  return block;
}

/** What a centred caption covers. */
export function captionExtent(component: Component, caption: Caption): Extent {
  const [[width, height], [left, bottom, right, top]] = [blockOf(component[NODE], caption).size, caption.box];
  const [x, y] = [(left + right - width) / 2, (bottom + top - height) / 2];
  return [x, y, x + width, y + height];
}

/** Whether a text box stands in for the component's text on the screen that is being painted. */
export function isTextCovered(component: Component): boolean {
  return component[NODE].windows().some((window) => window.isPainting && window.textInEdit === component);
}

/** Draws a centred caption. */
export function drawCaption(gc: GraphicsContext, component: Component, caption: Caption): void {
  if (isTextCovered(component)) return;
  const { lines, size } = blockOf(component[NODE], caption);
  const [left, bottom, right, top] = captionExtent(component, caption);
  gc.withState(() => {
    if (caption.color) gc.setFillColor(caption.color);
    gc.setFont(caption.font);
    gc.setTextAlign('center');
    for (const [index, { text, metrics }] of lines.entries()) {
      const depth = (index * size[1]) / lines.length + metrics.ascent;
      gc.showTextAtPoint(text, (left + right) / 2, gc.getYAxis() === 'down' ? bottom + depth : top - depth);
    }
  });
}
