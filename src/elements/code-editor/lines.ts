/** Lines and columns in a text, counted from 1. */

import { anyTrait, type Trait } from '../../traits/index.js';
import type { TextRange } from './text-edit.js';

/** A sign beside a line. */
export interface LineMark {
  /** Counted from 1. */
  readonly line: number;
  readonly severity: 'info' | 'warning' | 'error';
  /** Its tooltip, which is also read out on that line. */
  readonly message?: string;
}

export interface CodeSelection {
  /** Those of the caret, counted from 1. */
  readonly line: number;
  readonly column: number;
  /** What is selected. */
  readonly text: string;
  /** The word at the caret. */
  readonly word: string;
}

function isMark(value: unknown): boolean {
  const { line = 0, severity = '' } = (value ?? {}) as Partial<LineMark>;
  return Number.isInteger(line) && line >= 1 && ['info', 'warning', 'error'].includes(severity);
}

export const MARKS: Trait<readonly LineMark[]> = {
  ...anyTrait<readonly LineMark[]>([]),
  accepts: 'a list of { line, severity }, with lines from 1, and a severity of info, warning or error',
  coerce: (value) => (Array.isArray(value) && value.every(isMark) ? (value as LineMark[]) : undefined),
};

/** The offset of a place, or of the nearest that there is. */
export function offsetAt(text: string, line: number, column: number): number {
  let start = 0;
  for (let passed = 1, next; passed < line && (next = text.indexOf('\n', start)) >= 0; passed++) start = next + 1;
  const end = text.indexOf('\n', start);
  return Math.min(start + (Math.max(0, Math.floor(column) - 1) || 0), end < 0 ? text.length : end);
}

export function selectionIn(text: string, range: TextRange): CodeSelection {
  const [, head] = range;
  const lines = text.slice(0, head).split('\n');
  const before = lines.at(-1) ?? '';
  const words = [
    ...text
      .slice(offsetAt(text, lines.length, 1), offsetAt(text, lines.length, Infinity))
      .matchAll(/[\p{L}\p{M}\p{N}_]+/gu),
  ];
  const word =
    words.find(({ index, 0: each }) => index <= before.length && before.length <= index + each.length)?.[0] ?? '';
  return {
    line: lines.length,
    column: before.length + 1,
    text: text.slice(Math.min(...range), Math.max(...range)),
    word,
  };
}
