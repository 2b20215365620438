import type { ReactiveController } from 'lit';
import { dataViewLabels, type PinSide, type SortDirection } from '../../data-view/index.js';
import {
  toColumnIndex,
  type Selecting,
  type Totals,
  type ViewListener,
  type ViewModel,
} from '../../data-view/view/index.js';
import { boxOf } from '../shared/boxes.js';
import { create } from '../shared/dom.js';
import { isTaken, isTyping, keyOf, stopHeldKey } from '../shared/keys.js';
import type { Arranging } from './arranging.js';
import type { Editing } from './editing.js';
import { headingOf } from './header-cell.js';
import type { Headers } from './headers.js';
import { isDisabled, type Host } from './host.js';
import type { KeyedArranging } from './keyed-arranging.js';
import type { Notices } from './notices.js';
import type { Painter } from './painter.js';
import type { Parts } from './parts.js';
import { Popup } from './popup.js';

interface MenuNeeds {
  readonly host: Host;
  readonly parts: Parts;
  readonly view: ViewModel;
  readonly totals: Totals;
  readonly selecting: Selecting;
  readonly painter: Pick<Painter, 'spotOf' | 'cellAt' | 'reread'>;
  readonly editing: Pick<Editing, 'commit'>;
  readonly headers: Pick<Headers, 'fit'>;
  readonly arranging: Arranging;
  readonly keyed: KeyedArranging;
  readonly notices: Notices;
}

interface Item {
  readonly label: string;
  /** Given for one that is on or off. */
  readonly isChecked?: boolean;
  /** @param column The menu's column, with the number that it has by now. */
  run(column: number): void;
}

const ITEMS = '[role^=menuitem]';

/** The key that moves among a menu's items, as the item that it leads to. */
function itemFor(event: KeyboardEvent, items: HTMLElement[]): HTMLElement | undefined {
  const at = items.indexOf(event.target as HTMLElement);
  const around = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  if (isTyping(event) && event.key !== ' ')
    return around.find(({ textContent }) => textContent.toLowerCase().startsWith(event.key.toLowerCase()));
  const moves: Record<string, HTMLElement | undefined> = {
    ArrowDown: around[0],
    ArrowUp: items.at(Math.max(0, at) - 1),
    Home: items[0],
    End: items.at(-1),
  };
  return moves[event.key];
}

/** The menu of each header, and the way to its filter's editor. */
export class ColumnMenu implements ReactiveController, ViewListener {
  readonly #popup: Popup;
  /** That of the column whose menu or editor is open. */
  #key = '';

  constructor(private readonly needs: MenuNeeds) {
    const { host, parts, view, painter } = needs;
    const popup = (this.#popup = new Popup(host));
    host.addController(this);
    view.listeners.push(this);
    const onEvent = (event: MouseEvent) => {
      const spot = painter.spotOf(event);
      const isButton = (event.target as Element).matches('.menu-button');
      // A header is written again as rows arrive, so a click may never end on the button that it began on.
      const asks = {
        mousedown: isButton && event.button === 0,
        click: isButton && event.detail === 0,
        contextmenu: true,
      };
      if (!spot || !host.columnMenu || !Reflect.get(asks, event.type)) return;
      event.preventDefault();
      const isOpen = popup.isOpen && view.keys.columnOf(this.#key) === view.columns.order[spot.columnPosition];
      if (isOpen && event.type !== 'contextmenu') popup.close();
      else this.open(spot.columnPosition);
    };
    for (const type of ['mousedown', 'click', 'contextmenu'] as const) parts.head.addEventListener(type, onEvent);
    popup.element.addEventListener('contextmenu', (event) => popup.element.role === 'menu' && event.preventDefault());
    popup.element.addEventListener('keydown', (event) => {
      if (popup.element.role !== 'menu' || isTaken(event) || stopHeldKey(event)) return;
      const item = itemFor(event, [...popup.element.querySelectorAll<HTMLElement>(ITEMS)]);
      if (keyOf(event) === 'Tab') popup.close();
      else if (item) item.focus();
      else return;
      event.preventDefault();
    });
  }

  didReset(): void {
    this.#popup.close();
  }

  hostUpdate(): void {
    const { host, view } = this.needs;
    if (this.#popup.isOpen && (!host.columnMenu || isDisabled(host) || !view.keys.has(this.#key))) this.#popup.close();
  }

  /** Tells whether it could. */
  open(columnPosition: number): boolean {
    const { host, view, painter, selecting, editing, notices } = this.needs;
    const column = view.columns.order[columnPosition];
    if (!host.columnMenu || isDisabled(host) || column === undefined || !editing.commit()) return false;
    const anchor = boxOf(painter.cellAt(-1, columnPosition) ?? host);
    if (selecting.cursor.position < 0 || !selecting.place)
      selecting.moveTo({ position: -1, columnPosition }, 'none', false);
    const key = (this.#key = view.keys.keyOf(column));
    const choose = (item: Item) => {
      const now = view.keys.columnOf(key);
      this.#popup.close();
      if (now !== undefined) notices.attempt(() => item.run(now));
    };
    const nodes = this.#sections(column, anchor)
      .filter(({ length }) => length > 0)
      .flatMap((section, at) => [
        ...(at > 0 ? [create('hr', 'separator')] : []),
        ...section.map((item) => {
          const { label, isChecked } = item;
          const state =
            isChecked === undefined
              ? { role: 'menuitem' }
              : { role: 'menuitemcheckbox', 'aria-checked': String(isChecked) };
          const button = create(
            'button',
            'item',
            { part: 'menu-item', tabindex: '-1', ...(state as object) },
            new Text(label),
          );
          button.addEventListener('click', () => choose(item));
          button.addEventListener('pointermove', () => button.focus({ preventScroll: true }));
          return button;
        }),
      ]);
    this.#popup.show(anchor, 'menu', dataViewLabels.columnMenu(headingOf(view, column)), ...nodes);
    nodes[0]?.focus({ preventScroll: true });
    return true;
  }

  #sections(column: number, anchor: DOMRect): Item[][] {
    const { host, view, arranging, keyed, headers } = this.needs;
    const { columns } = view;
    const [labels, key, { columnFilters, groupBy }] = [dataViewLabels, this.#key, keyed.resolved];
    const only = (isOffered: boolean, ...items: Item[]) => (isOffered ? items : []);
    const hasValues = column >= 0 || !view.model.hasNumberedRows;
    const sort = (direction: SortDirection, label: string): Item => {
      const isChecked = view.sortKeys.some((each) => (each.column[0] ?? -1) === column && each.direction === direction);
      const others = (now: number) => view.sortKeys.filter((each) => (each.column[0] ?? -1) !== now);
      return {
        label,
        isChecked,
        run: (now) => arranging.chooseSort(isChecked ? others(now) : [{ column: toColumnIndex(now), direction }]),
      };
    };
    const pin = (side: PinSide, label: string): Item => {
      const isChecked = columns.choiceOf(column).pinned === side;
      return { label, isChecked, run: (now) => this.#change([now], { pinned: isChecked ? null : side }) };
    };
    const isGrouped = groupBy.includes(key);
    const hidden = [-1, ...columns.all].filter((each) => columns.choiceOf(each).hidden);
    const show = (label: string, numbers: number[]): Item => {
      const keys = numbers.map((each) => view.keys.keyOf(each));
      return {
        label,
        run: () =>
          this.#change(
            keys.flatMap((each) => view.keys.columnOf(each) ?? []),
            { hidden: false },
          ),
      };
    };
    return [
      only(!host.unsortable, sort('ascending', labels.sortAscending), sort('descending', labels.sortDescending)),
      [
        ...only(hasValues, { label: labels.editFilter, run: () => this.#editFilter(anchor) }),
        ...only(
          columnFilters.some((each) => each.key === key),
          { label: labels.clearFilter, run: () => keyed.setFiltersOf(key, []) },
        ),
      ],
      [
        ...only(hasValues, {
          label: labels.groupByColumn,
          isChecked: isGrouped,
          run: () => keyed.set({ groupBy: isGrouped ? groupBy.filter((each) => each !== key) : [...groupBy, key] }),
        }),
        ...only(
          groupBy.length > 0 && (isGrouped || column === columns.order[0]),
          { label: labels.expandGroups, run: () => view.expandGroups(Infinity) },
          { label: labels.collapseGroups, run: () => view.expandGroups(0) },
          { label: labels.ungroup, run: () => keyed.set({ groupBy: [] }) },
        ),
      ],
      [
        ...only(column >= 0, pin('start', labels.pinStart), pin('end', labels.pinEnd)),
        { label: labels.fitColumn, run: (now) => headers.fit(columns.order.indexOf(now)) },
        ...only(column >= 0 && columns.count - columns.headers > 1, {
          label: labels.hideColumn,
          run: (now) => this.#change([now], { hidden: true }),
        }),
      ],
      [
        ...hidden.map((each) => show(labels.showColumn(view.headingOf(each)), [each])),
        ...only(hidden.length > 1, show(labels.showAllColumns, hidden)),
      ],
    ];
  }

  /** The cursor goes to a neighbour if its column is hidden. */
  #change(numbers: readonly number[], choice: { pinned?: PinSide | null; hidden?: boolean }): void {
    const { view, selecting, painter } = this.needs;
    const { cursor } = selecting;
    const wasOnIt = numbers.includes(view.columns.order[cursor.columnPosition] ?? NaN);
    view.columns.change(numbers.map((column) => [column, choice]));
    if (wasOnIt) selecting.moveTo(choice.hidden ? cursor : selecting.cursor, 'none');
    painter.reread('moved');
  }

  /** The editor waits for the column's values anyway, so its code comes then too. */
  #editFilter(anchor: DOMRect): void {
    const { view, notices } = this.needs;
    const [popup, key] = [this.#popup, this.#key];
    const label = dataViewLabels.filterOf(view.headingOf(view.keys.columnOf(key) ?? -1));
    const signal = popup.show(
      anchor,
      'dialog',
      label,
      create('p', 'note', { role: 'status' }, new Text(dataViewLabels.loading)),
    );
    import('./filter-editor/filter-editor.js')
      .then(({ editFilter }) => signal.aborted || editFilter({ ...this.needs, popup, key, signal }))
      .catch((error: unknown) => {
        popup.close();
        notices.report(error);
      });
  }
}
