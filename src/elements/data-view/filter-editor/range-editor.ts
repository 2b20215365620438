import { dataViewLabels, type FilterValue } from '../../../data-view/index.js';
import { timeSpanOf, type Facet } from '../../../data-view/view/index.js';
import { boxOf } from '../../shared/boxes.js';
import { create, setAttributes, setText } from '../../shared/dom.js';
import { clamp, followDrag } from '../../shared/follow-drag.js';
import type { FilteredColumn, Operator } from './filtered-column.js';

const BINS = 24;

/** The operators that say where a range begins, and those that say where it ends. */
const SIDES: readonly (readonly Operator[])[] = [
  ['>=', '>'],
  ['<=', '<'],
];

export const RANGE_OPERATORS: readonly Operator[] = [...SIDES.flat(), 'between'];

/** Two fields for the ends of a range, under a histogram over which it can also be dragged. */
export class RangeEditor {
  readonly #bars = create('div', 'histogram', { role: 'img', 'aria-label': dataViewLabels.loading });
  readonly #ends = create('p', 'note ends');
  readonly fields: HTMLInputElement[];
  readonly nodes: Node[];
  #histogram: Facet['histogram'] = null;

  constructor(
    private readonly column: FilteredColumn,
    private readonly signal: AbortSignal,
  ) {
    this.fields = SIDES.map(() => create('input', 'field', { type: column.kind, step: 'any' }));
    const labels = [dataViewLabels.from, dataViewLabels.to].map((text, side) => {
      const field = this.fields[side] as HTMLInputElement;
      field.addEventListener('input', () => this.#apply(side));
      return create('label', '', {}, new Text(text), field);
    });
    this.nodes = [this.#bars, this.#ends, create('div', 'pair', {}, ...labels)];
    this.#bars.addEventListener('pointerdown', (press) => this.#drag(press));
    this.refresh();
  }

  async load(): Promise<void> {
    try {
      const { histogram } = await this.column.facet({ bins: BINS }, this.signal);
      this.#histogram = histogram;
      this.#bars.hidden = !histogram;
      if (!histogram) return;
      const { min, max, counts } = histogram;
      const [low, high] = [this.column.show(min), this.column.show(max)];
      setAttributes(this.#bars, { 'aria-label': dataViewLabels.histogram(low, high) });
      this.#ends.replaceChildren(
        ...[low, high].map((text) => create('span', '', { 'aria-hidden': 'true' }, new Text(text))),
      );
      const most = Math.max(...counts);
      const bars = counts.map((count) => {
        const bar = create('div', 'bin', { title: dataViewLabels.rowCount(count) });
        bar.style.setProperty('--_height', count === 0 ? '0px' : `max(2px, ${(100 * count) / most}%)`);
        return bar;
      });
      this.#bars.replaceChildren(...bars);
      this.#shade();
    } catch (error) {
      this.#bars.hidden = true;
      if (!this.signal.aborted) setText(this.#ends, error instanceof Error ? error.message : String(error));
    }
  }

  /** Fills the fields as the column's filters say. */
  refresh(): void {
    for (const [side, field] of this.fields.entries()) {
      const value = this.#boundAt(side)?.value ?? '';
      const isTime = this.column.kind === 'date' && value !== '';
      field.value = isTime ? this.#textAt(timeSpanOf(value, this.column.isLocal)?.[0] ?? 0, 0) : String(value);
    }
    this.#shade();
  }

  #boundAt(side: number): { operator: Operator; value: FilterValue } | null {
    for (const filter of this.column.filters) {
      const value = filter.operator === 'between' ? filter.value[side] : (filter.value as FilterValue);
      const operator = filter.operator === 'between' ? SIDES[side]?.[0] : filter.operator;
      if (operator && SIDES[side]?.includes(operator) && value !== null && value !== undefined)
        return { operator, value };
    }
    return null;
  }

  /** @param changed The side that was edited. The other keeps its operator, which may be a strict one. */
  #apply(changed?: number): void {
    const [low, high] = this.fields.map(({ value }, side) => {
      if (changed !== undefined && side !== changed) return this.#boundAt(side);
      const isExact = this.column.kind === 'number' && !/^-?\d{16,}$/.test(value);
      return value === '' ? null : { operator: SIDES[side]?.[0] as Operator, value: isExact ? Number(value) : value };
    });
    const isBetween = low?.operator === '>=' && high?.operator === '<=';
    const filters = isBetween
      ? [{ operator: 'between', value: [low.value, high.value] } as const]
      : [low ?? [], high ?? []].flat();
    this.column.replace(RANGE_OPERATORS, ...filters);
    this.#shade();
  }

  #edgeOf(bin: number): number {
    const { min = 0, max = 0 } = this.#histogram ?? {};
    return min + ((max - min) * bin) / BINS;
  }

  /** A number as a field's text, with no more digits than a bin is wide. It is rounded away from the range. */
  #textAt(number: number, side: number): string {
    const date = new Date(number);
    if (this.column.kind === 'date')
      return new Date(number - (this.column.isLocal ? date.getTimezoneOffset() * 60_000 : 0))
        .toISOString()
        .slice(0, 10);
    const unit = 10 ** Math.floor(Math.log10((this.#edgeOf(1) - this.#edgeOf(0)) / 2 || 1));
    return String(Number((Math[side === 0 ? 'floor' : 'ceil'](number / unit) * unit).toPrecision(15)));
  }

  #shade(): void {
    const [low = -Infinity, high = Infinity] = this.fields.map(({ value }, side) => {
      if (value === '') return undefined;
      return this.column.kind === 'date' ? timeSpanOf(value, this.column.isLocal)?.[side] : Number(value);
    });
    for (const [bin, bar] of [...this.#bars.children].entries()) {
      const middle = this.#edgeOf(bin + 0.5);
      const holdsRange = this.#edgeOf(bin) <= low && high <= this.#edgeOf(bin + 1);
      bar.classList.toggle('outside', (middle < low || middle > high) && !holdsRange);
    }
  }

  #drag(press: PointerEvent): void {
    if (!this.#histogram || press.button !== 0) return;
    const { left, width } = boxOf(this.#bars);
    const binAt = ({ clientX }: PointerEvent) => clamp(Math.floor(((clientX - left) / width) * BINS), 0, BINS - 1);
    const move = (_dx: number, _dy: number, event: PointerEvent) => {
      const bins = [binAt(press), binAt(event)];
      const edges = [Math.min(...bins), Math.max(...bins) + 1];
      for (const [side, field] of this.fields.entries())
        field.value = this.#textAt(this.#edgeOf(edges[side] ?? 0), side);
      this.#shade();
    };
    move(0, 0, press);
    followDrag(press, { move, cancel: () => this.refresh(), end: (release) => release && this.#apply() });
  }
}
