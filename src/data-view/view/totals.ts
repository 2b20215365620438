import { analysisOf, type AggregateRequest } from '../arrange/analysis.js';
import { holding, withMembers } from '../columns/column-look.js';
import { DataViewError } from '../errors.js';
import type { Aggregate } from '../groups/aggregate.js';
import { summarize } from '../groups/summarize.js';
import { resultOf, type AggregatedColumn, type Summary } from '../groups/summary.js';
import { isEmptyValue, toColumnIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { Recount, RowScan } from '../row-scan.js';
import type { Work } from '../slices.js';
import { plainText, type CellArguments } from '../value-types/abstract-value-type.js';
import { DateValue } from '../value-types/date-value.js';
import { cellMeaning, FileTextValue, QuantityValue } from '../value-types/notation-values.js';
import { AnyNumberValue, NumberValue } from '../value-types/number-values.js';
import type { Group, ViewListener, ViewModel } from './view-model.js';

/** A group of rows, as a program sees it. */
export interface RowGroup {
  /** What its rows have in each of the columns that they are grouped by, so far down. `null` is empty. */
  readonly values: readonly unknown[];
  readonly count: number;
  /** By the keys of the columns that have an `aggregate`. */
  readonly aggregates: Readonly<Record<string, unknown>>;
}

export const WHOLE_TABLE: Group = { depth: -1, number: 0 };

interface TotalsListener {
  changed(): void;
  failed(error: unknown): void;
}

/** The aggregates of one view's groups and of its whole table, and what their cells show. */
export class Totals implements ViewListener {
  /** The figures that show are of other rows, as after a filter, until they have been counted again. */
  isOutdated = false;
  #columns: readonly AggregatedColumn[] = [];
  #summary: Summary | null = null;
  #fault = '';
  readonly #recount: Recount;
  readonly #plain = { number: new AnyNumberValue(), date: new DateValue() };

  constructor(
    private readonly view: ViewModel,
    private readonly listener: TotalsListener,
  ) {
    this.#recount = new Recount(
      view,
      () => this.#count(),
      (error) => {
        this.#summary = null;
        listener.changed();
        // Under a feed, every pass would meet it again.
        if (this.#fault !== (this.#fault = String(error))) listener.failed(error);
      },
    );
    view.listeners.push(this);
  }

  /** Settles when the figures are of the data as it was at the call, or later. */
  async settled(): Promise<void> {
    await this.#recount.settled();
    await this.#remote?.pending;
  }

  /** Takes the columns' aggregates as they are declared now. Nothing is counted that would not show. */
  update(showsTotals: boolean): void {
    const { view } = this;
    const isWanted = showsTotals || view.runs !== null;
    const columns = (isWanted ? view.declared.looks() : []).flatMap(([column, look]) => {
      const { aggregate } = look.options;
      return aggregate ? { key: view.keys.keyOf(column), column: toColumnIndex(column), aggregate, look } : [];
    });
    const isSame = ({ key, column, aggregate, look }: AggregatedColumn, at: number) => {
      const old = this.#columns[at];
      const isAlike = old?.aggregate === aggregate && old.look.options.valueType === look.options.valueType;
      return isAlike && old.key === key && old.column[0] === column[0];
    };
    this.#recount.resume();
    if (columns.length === this.#columns.length && columns.every(isSame)) return;
    this.#columns = columns;
    const remote = this.#remote;
    if (!remote) {
      this.#recount.request(true);
      return;
    }
    const named = columns.filter(
      (each): each is AggregatedColumn & AggregateRequest => typeof each.aggregate === 'string',
    );
    remote.setAggregates(named.map(({ key, aggregate }) => ({ key, aggregate })));
    const other = columns.find(({ aggregate }) => typeof aggregate === 'function');
    if (other) this.listener.failed(new DataViewError(dataViewLabels.notOnServer(other.key)));
  }

  dataChanged(isRearranged: boolean): void {
    if (this.#columns.length === 0 || this.#remote) return;
    this.isOutdated ||= isRearranged;
    this.#recount.request(isRearranged);
  }

  didReset(): void {
    if (this.#columns.length > 0) this.#recount.request(true);
    [this.#summary, this.#columns] = [null, []];
  }

  aggregateOf(column: number): Aggregate | null {
    return this.view.declared.lookOf(column)?.options.aggregate ?? null;
  }

  /** By key. It leaves out those that have not been counted yet. */
  resultsOf(group: Group): Record<string, unknown> {
    const entries = this.#columns.map(({ key }) => [key, this.#resultOf(key, group)] as const);
    return Object.fromEntries(entries.filter(([, result]) => result !== undefined));
  }

  /** Every group, each before those inside it. */
  *groups(parent = WHOLE_TABLE, above: readonly unknown[] = []): Generator<RowGroup, void, undefined> {
    const [{ runs }, depth] = [this.view, parent.depth + 1];
    if (!runs || depth === runs.depth) return;
    for (let [number, end] = runs.childrenOf(parent.depth, parent.number); number < end; number++) {
      const group = { depth, number };
      const values = [...above, cellMeaning(...this.#cellOf(group)) ?? null].map((each) =>
        isEmptyValue(each) ? null : each,
      );
      yield { values, count: this.countOf(group), aggregates: this.resultsOf(group) };
      yield* this.groups(group, values);
    }
  }

  countOf({ depth, number }: Group): number {
    const [start, end] = this.view.runs?.rowsOf(depth, number) ?? [0, 0];
    return end - start;
  }

  /** The value that a group's rows share, as text. */
  nameOf(group: Group): string {
    const cell = this.#cellOf(group);
    const type = this.view.typeOf(cell[1], cell[2]);
    return type.getText(...cell) || type.getFullText(...cell) || dataViewLabels.emptyValue;
  }

  /**
   * What a column shows in the row of a group, or in the footer.
   * @param writeSum Is given the digits of a sum that has no format.
   */
  textOf(column: number, group: Group, writeSum?: (digits: string) => string): string {
    const aggregate = this.aggregateOf(column);
    const result = aggregate && this.#resultOf(this.view.keys.keyOf(column), group);
    if (isEmptyValue(result)) return '';
    if (aggregate === 'count') return dataViewLabels.count(result as number);
    if (typeof result === 'string' && typeof aggregate === 'function') return result;
    return this.show(column, result, aggregate === 'sum' ? writeSum : undefined);
  }

  /** Any value as a column would show it, but a number never with fewer digits for being large or a fraction. */
  show(column: number, value: unknown, writePlain = (digits: string) => digits): string {
    const { model, declared } = this.view;
    const [row, index, look] = [[0], toColumnIndex(column), declared.lookOf(column)];
    const plain = value instanceof Date ? this.#plain.date : this.#plain.number;
    // A server's figures may come before its rows, when there is no cell to ask for its type.
    const hasRows = model.getRowCount([]) > 0;
    const cell = holding([hasRows ? model : withMembers(model, { getValueType: () => plain }), row, index], value);
    const type = hasRows ? this.view.typeOf(row, index) : (look?.cellType(plain) ?? plain);
    const notation = type instanceof FileTextValue ? type.notation : null;
    if (look?.options.format) return type.getText(...cell);
    if (value instanceof Date) return (type instanceof DateValue ? type : plain).getText(...cell);
    if (typeof value !== 'number') return writePlain(type.getText(...cell) || plainText(value));
    if (notation && notation.kind !== 'timestamp') return notation.show(value);
    const hasOwnText = type instanceof QuantityValue || (type instanceof NumberValue && type.format !== null);
    return hasOwnText ? type.getText(...cell) : writePlain(plain.getText(...cell));
  }

  get #remote() {
    return analysisOf(this.view.shown)?.remote;
  }

  #resultOf(key: string, { depth, number }: Group): unknown {
    return resultOf(this.#remote?.summary ?? this.#summary, key, this.view.runs, depth, number);
  }

  /** A cell that has a group's value. */
  #cellOf({ depth, number }: Group): CellArguments {
    const { view } = this;
    const { model, runs } = view;
    const column = toColumnIndex(view.keys.columnOf(runs?.keys[depth] ?? '') ?? -1);
    const cell: CellArguments = [model, view.fromShown([runs?.rowsOf(depth, number)[0] ?? 0]), column];
    const remote = this.#remote;
    return remote ? holding(cell, remote.valueOfGroup(depth, number)) : cell;
  }

  *#count(): Work {
    const { model, shown, runs } = this.view;
    if (this.#columns.length === 0) this.#summary = null;
    else if (!this.#remote) {
      const scan = new RowScan(shown, model);
      try {
        const summary = yield* summarize(model, scan, runs, this.#columns);
        if (!scan.isLost) [this.#summary, this.isOutdated, this.#fault] = [summary, false, ''];
      } finally {
        scan.end();
      }
    }
    this.listener.changed();
  }
}
