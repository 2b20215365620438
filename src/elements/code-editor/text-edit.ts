/** An edit of a text as a command. It is in plain offsets, so it can be undone whether or not CodeMirror is there. */

import type { Command } from '../../commands/index.js';

export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** `[anchor, head]`. */
export type TextRange = readonly [number, number];

export interface Change {
  /** In order, by offsets into the text before. */
  readonly forward: readonly Replacement[];
  /** In order, by offsets into the text after. */
  readonly backward: readonly Replacement[];
  readonly selections: readonly [before: TextRange, after: TextRange];
}

export interface EditedText {
  read(): string;
  /** Makes some changes, one after another. */
  write(changes: readonly (readonly Replacement[])[], selection: TextRange): void;
}

export function replaced(text: string, replacements: readonly Replacement[]): string {
  return replacements.reduceRight((rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to), text);
}

/** The one replacement that makes `after` of `before`. */
export function difference(before: string, after: string): Replacement {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (end < most - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

function fingerprintOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length} ${hash}`;
}

export class TextEdit implements Command {
  readonly #target: WeakRef<EditedText>;
  readonly #changes: Change[];
  readonly #before: string;
  #after: string;

  /** @param run Edits of the same run are one step. `null` stands alone. */
  constructor(
    readonly name: string,
    target: EditedText,
    change: Change,
    private readonly run: object | null,
  ) {
    const text = target.read();
    this.#target = new WeakRef(target);
    this.#changes = [change];
    [this.#before, this.#after] = [fingerprintOf(replaced(text, change.backward)), fingerprintOf(text)];
  }

  /** The person has done it already. */
  do(): void {
    return undefined;
  }

  undo(): void {
    const changes = this.#changes.toReversed();
    this.#write(
      this.#after,
      changes.map(({ backward }) => backward),
      changes.at(-1)?.selections[0],
    );
  }

  redo(): void {
    this.#write(
      this.#before,
      this.#changes.map(({ forward }) => forward),
      this.#changes.at(-1)?.selections[1],
    );
  }

  merge(next: Command): boolean {
    if (!(next instanceof TextEdit) || !this.run || next.run !== this.run || next.#before !== this.#after) return false;
    this.#changes.push(...next.#changes);
    this.#after = next.#after;
    return true;
  }

  /** If a program has put another text there since, these offsets mean nothing, and that text is left alone. */
  #write(expected: string, changes: readonly (readonly Replacement[])[], selection: TextRange = [0, 0]): void {
    const target = this.#target.deref();
    if (target && fingerprintOf(target.read()) === expected) target.write(changes, selection);
  }
}
