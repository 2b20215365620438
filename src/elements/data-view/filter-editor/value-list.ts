import { dataViewLabels } from '../../../data-view/index.js';
import type { Facet, PlainValue } from '../../../data-view/view/index.js';
import { create, setText } from '../../shared/dom.js';
import type { FilteredColumn } from './filtered-column.js';

/** More check boxes than these are slow to make and of no use to read. */
const MOST_LISTED = 200;

type Value = PlainValue | null;

function checkRow(text: string, count?: number): [HTMLElement, HTMLInputElement] {
  const box = create('input', '', { type: 'checkbox', tabindex: '-1' });
  const figure =
    count === undefined ? [] : [new Text(' '), create('span', 'count', {}, new Text(dataViewLabels.count(count)))];
  return [
    create('label', 'choice', {}, box, create('span', 'label', {}, new Text(text.slice(0, 200))), ...figure),
    box,
  ];
}

/**
 * A searchable list of a column's values, with their counts. Starting from all, it notes those that are unticked, and
 * starting from none those that are ticked. So values that it has not listed, or that arrive later, go with the rest.
 */
export class ValueList {
  readonly search = create('input', 'field', {
    type: 'search',
    'aria-label': dataViewLabels.searchValues,
    placeholder: dataViewLabels.searchValues,
  });
  readonly #list = create('div', 'values', { role: 'group' });
  readonly #note = create('p', 'note', { role: 'status' });
  readonly nodes = [this.search, this.#list, this.#note];
  #boxes = new Map<Value, HTMLInputElement>();
  #all: HTMLInputElement | null = null;
  #counting: AbortController | null = null;

  constructor(
    private readonly column: FilteredColumn,
    private readonly signal: AbortSignal,
    private readonly onResize: () => void,
  ) {
    this.search.hidden = !column.isText;
    this.search.addEventListener('input', () => void this.load());
    signal.addEventListener('abort', () => this.#counting?.abort());
    for (const node of [this.search, this.#list] as HTMLElement[])
      node.addEventListener('keydown', (event) => this.#onKey(event));
  }

  async load(): Promise<void> {
    this.#counting?.abort();
    const { signal } = (this.#counting = new AbortController());
    setText(this.#note, dataViewLabels.loading);
    try {
      const facet = await this.column.facet({ search: this.search.value, limit: MOST_LISTED }, signal);
      if (!signal.aborted && !this.signal.aborted) this.#show(facet);
    } catch (error) {
      if (!signal.aborted) setText(this.#note, error instanceof Error ? error.message : String(error));
    }
  }

  /** Ticks the boxes as the column's filter says. */
  refresh(): void {
    const { isListed, values } = this.#choice;
    for (const [value, box] of this.#boxes) box.checked = values.has(value) === isListed;
    const ticked = [...this.#boxes.values()].filter(({ checked }) => checked).length;
    const isEvery = ticked === this.#boxes.size && (this.search.value !== '' || !isListed);
    if (this.#all) Object.assign(this.#all, { checked: isEvery, indeterminate: !isEvery && ticked > 0 });
  }

  /** `isListed` says that the values are the ticked ones. */
  get #choice(): { isListed: boolean; values: Set<Value> } {
    const filter = this.column.filters.find(({ operator }) => operator === 'in' || operator === 'not-in');
    return { isListed: filter?.operator === 'in', values: new Set(filter?.value as Value[] | undefined) };
  }

  #choose(isListed: boolean, values: Iterable<Value>): void {
    const value = [...values];
    const filters = isListed || value.length > 0 ? [{ operator: isListed ? 'in' : 'not-in', value } as const] : [];
    this.column.replace(['in', 'not-in'], ...filters);
    this.refresh();
  }

  #tick(chosen: Iterable<Value>, isTicked: boolean): void {
    const { isListed, values } = this.#choice;
    for (const value of chosen) values[isTicked === isListed ? 'add' : 'delete'](value);
    this.#choose(isListed, values);
  }

  #show({ values = [], hasMore }: Facet): void {
    const { column } = this;
    const isSearch = this.search.value !== '';
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const entries = values.map(({ value, count }) => ({
      value,
      count,
      text: value === null ? dataViewLabels.emptyValue : column.show(value),
    }));
    entries.sort((a, b) => Number(a.value === null) - Number(b.value === null) || compare(a.text, b.text));
    const [first, all] = checkRow(isSearch ? dataViewLabels.allMatches : dataViewLabels.allValues);
    all.tabIndex = 0;
    all.addEventListener('change', () =>
      isSearch ? this.#tick(this.#boxes.keys(), all.checked) : this.#choose(!all.checked, []),
    );
    [this.#all, this.#boxes] = [all, new Map<Value, HTMLInputElement>()];
    const rows = entries.map(({ value, count, text }) => {
      const [row, box] = checkRow(text, count);
      box.addEventListener('change', () => this.#tick([value], box.checked));
      this.#boxes.set(value, box);
      return row;
    });
    this.#list.replaceChildren(...(rows.length > 0 ? [first, ...rows] : []));
    setText(this.#note, hasMore ? dataViewLabels.moreValues : rows.length === 0 ? dataViewLabels.noValues : '');
    this.refresh();
    this.onResize();
  }

  /** The list is one stop for Tab. Enter in the search box keeps just what it has found. */
  #onKey(event: KeyboardEvent): void {
    const boxes = [this.search, ...this.#list.querySelectorAll('input')];
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (step !== 0) {
      event.preventDefault();
      boxes[boxes.indexOf(event.target as HTMLInputElement) + step]?.focus();
    } else if (
      event.key === 'Enter' &&
      event.target === this.search &&
      this.search.value !== '' &&
      !event.isComposing
    ) {
      const isWhole = this.#note.textContent === '';
      if (isWhole) this.#choose(true, this.#boxes.keys());
      else this.column.replace(['contains'], { operator: 'contains', value: this.search.value });
    }
  }
}
