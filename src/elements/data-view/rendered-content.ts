import type { AbstractDataModel, ColumnIndex, RowIndex } from '../../data-view/index.js';
import { comparable, compareRows, LiveRow } from '../../data-view/view/index.js';
import { create } from '../shared/dom.js';
import type { Use } from './controls-in-use.js';
import type { CellContext, CellRenderer } from './types.js';

/** Why a cell is read again: its row has `moved`, other cells of its `row` have changed, or `anything` may have. */
export type Doubt = 'moved' | 'row' | 'anything';

interface Made {
  readonly label: HTMLElement;
  readonly node: Node;
  readonly looks: string | null;
  readonly live: LiveRow;
  readonly liveColumn: number[];
  readonly column: number | undefined;
  readonly renderer: CellRenderer;
  readonly value: unknown;
  /** What the renderer took that a later listener of its own could be misled by. */
  readonly row: RowIndex | null;
  readonly record: unknown;
  /** Whether it read more than its own cell. */
  readonly readsRow: boolean;
}

const LAST_EVENTS = ['change', 'blur', 'focusout', 'click'];

const silence = (event: Event) => event.stopPropagation();

const recordAt = (model: AbstractDataModel & { getRecord?(row: RowIndex): unknown }, row: RowIndex) =>
  model.getRecord?.(row);

/** What tells whether two things would look the same, or `null` if their markup does not show that. */
function looksOf(label: HTMLElement): string | null {
  const markup = label.innerHTML;
  if (!/<(canvas|input|select|textarea|[^\s>]*-)/.test(markup)) return markup;
  const states: unknown[] = [markup];
  for (const element of label.querySelectorAll('*')) {
    if (element.localName === 'canvas' || element.localName.includes('-')) return null;
    if (element.matches('input, select, textarea'))
      states.push(Reflect.get(element, 'value'), Reflect.get(element, 'checked'));
  }
  return states.join('\0');
}

/**
 * What a renderer made for one cell of one record. It is made again when the cell's value changes. It is also
 * made again when something else that the renderer read has changed, but never from under the person's hand.
 */
export class RenderedContent {
  #made: Made | null = null;
  /** The label of what was cleared. To fill it again costs less than to style and lay out another. */
  #spare: HTMLElement | null = null;
  /** A doubt that had to wait. */
  #owed: Doubt = 'moved';

  clear(): void {
    this.#spare = this.#made?.label ?? this.#spare;
    this.#made = null;
  }

  /** The cell has other indices now. */
  follow(row: RowIndex, column: ColumnIndex): void {
    if (!this.#made) return;
    this.#made.live.now = row;
    this.#made.liveColumn.splice(0, 1, ...column);
  }

  /**
   * The cell is gone, and its indices are another's. To take a control out of the page makes it fire `change`,
   * whose listener would write there.
   */
  abandon(): void {
    const label = this.#made?.label;
    this.#made = null;
    label?.toggleAttribute('data-gone');
    for (const type of LAST_EVENTS) label?.addEventListener(type, silence, true);
  }

  /** Gives a label around the renderer's node, or its text, or `null` for the cell's own. */
  get(renderer: CellRenderer, cell: CellContext, given: Doubt, use: Use): HTMLElement | string | null {
    const { model, row, column } = cell;
    const value = comparable(model.getValue(row, column));
    const old = this.#made;
    const doubt = given === 'moved' || this.#owed === 'anything' ? this.#owed : given;
    this.#owed = 'moved';
    this.follow(row, column);
    const kept = old?.value === value && old.label.hasChildNodes() ? old : null;
    const isOutdated =
      kept !== null &&
      (kept.renderer !== renderer ||
        kept.column !== column[0] ||
        (kept.row !== null && compareRows(kept.row, row) !== 0) ||
        (kept.record !== undefined && kept.record !== recordAt(model, row)));
    if (kept && !isOutdated && (doubt === 'moved' || (doubt === 'row' && !kept.readsRow))) return kept.label;
    if (kept && use === 'held') {
      this.#owed = doubt;
      return kept.label;
    }

    const [live, liveColumn] = [new LiveRow(row), [...column]];
    const node = renderer({ ...cell, row: live.row, column: liveColumn }) ?? null;
    if (node === null || typeof node !== 'object') {
      this.#made = null;
      return node;
    }
    // A page may keep its own node, which must then not be taken out of the document.
    const isSameNode = old?.node === node && node.parentNode === old.label;
    const label = isSameNode ? old.label : this.#labelFor(node);
    const looks = looksOf(label);
    if (kept && !isSameNode && looks === kept.looks && (use || (looks !== null && !isOutdated))) {
      if (use) this.#owed = doubt;
      return kept.label;
    }
    this.#made = {
      ...{ label, node, looks, live, liveColumn, renderer, value },
      column: column[0],
      row: live.gaveIndex ? row : null,
      record: live.gave.has('record') ? recordAt(model, row) : undefined,
      readsRow: live.gaveIndex || [...live.gave].some((each) => each !== (column[0] ?? -1)),
    };
    return label;
  }

  #labelFor(node: Node): HTMLElement {
    const label = this.#spare ?? create('span', 'label rendered');
    this.#spare = null;
    label.replaceChildren(node);
    return label;
  }
}
