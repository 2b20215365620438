import type { Point } from '../../kiva/index.js';
import { changeOf, ChangesCommand } from '../commands/changes-command.js';
import type { Component } from '../components/component.js';
import { nested, type Frame } from '../geometry/frame.js';
import { componentName } from '../messages/component-name.js';
import { canvasLabels } from '../messages/labels.js';
import { captionOf, layOutText, type Caption } from '../scene/captions.js';
import { NODE } from '../scene/keys.js';
import { isControl } from '../tools/controls.js';
import type { EnableWindow } from '../window/enable-window.js';

export interface TextPlace {
  readonly caption: Caption;
  /** The size of the lines, and the height of one. */
  readonly size: Point;
  readonly lineHeight: number;
  /** From the top left of the lines, with y down, to the window's pixels. */
  readonly frame: Frame;
}

/** Whether a component shows a text that a person may edit. */
export function hasEditableText(component: Component & { readonly textEditable?: boolean | null }): boolean {
  return captionOf(component) !== null && (component.textEditable ?? !isControl(component));
}

/** Where a component would show a text, or `null` if it is no longer in the window. */
export function textPlace(window: EnableWindow, component: Component, text: string): TextPlace | null {
  const [caption, outer, { turn, isYDown }] = [captionOf(component), window.frameOf(component), component[NODE]];
  if (!caption || !outer) return null;
  const [[left, bottom, right, top], [across, down]] = [caption.box, caption.lean];
  const block = layOutText(text, caption.font, caption.wraps ? right - left : Infinity);
  // The caret needs room at the end of a line that does not wrap.
  const [width, height] = [caption.wraps ? right - left : block.size[0] + 2, block.size[1]];
  const [x, depth] = [left + (right - left - width) * across, (top - bottom - height) * down];
  const frame = nested(nested(outer, turn), isYDown ? [1, 0, 0, 1, x, bottom + depth] : [1, 0, 0, -1, x, top - depth]);
  return { caption, size: [width, height], lineHeight: height / block.lines.length, frame };
}

/** Gives a component another text, as one step. */
export function setTextOf(window: EnableWindow, component: Component, text: string): void {
  window.commandStack.push(
    new ChangesCommand(canvasLabels.editText(componentName(component)), [changeOf(component, { text })]),
  );
}
