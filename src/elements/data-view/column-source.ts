import type { ReactiveController } from 'lit';
import type { ColumnOptions } from '../../data-view/index.js';
import { checkColumn, checkList, type ViewModel } from '../../data-view/view/index.js';
import { ChildrenController } from '../shared/children-controller.js';
import { rootsAround } from '../shared/place.js';
import { DataColumnElement } from './data-column-element.js';
import type { Host } from './host.js';
import type { Notices } from './notices.js';

/** The language of the page around an element, if it says one that `Intl` takes. */
function languageOf(element: Element): string | undefined {
  const scopes = [element, ...rootsAround(element).map(({ host }) => host)];
  const language = scopes.map((scope) => scope.closest('[lang]')?.getAttribute('lang')).find(Boolean);
  try {
    return Intl.getCanonicalLocales(language ?? [])[0];
  } catch {
    return undefined;
  }
}

/** Where the view's columns are declared: in its `<data-column>` children, and then in `columns`. */
export class ColumnSource implements ReactiveController {
  given: readonly ColumnOptions[] = [];
  #checked: readonly ColumnOptions[] = [];
  /** What was last wrong with each child, which need not be said at every frame. */
  readonly #faults = new WeakMap<Element, string>();

  constructor(
    private readonly host: Host,
    private readonly view: ViewModel,
    private readonly notices: Notices,
    /** Given what makes the change. */
    private readonly onChange: (change: () => void) => void,
  ) {
    new ChildrenController(host);
    host.addController(this);
  }

  /** Throws, and keeps what it had, if one is wrong. */
  set(columns: readonly ColumnOptions[]): void {
    this.#checked = checkList(columns, 'columns').map(checkColumn);
    this.given = columns;
    this.hostUpdate();
  }

  hostUpdate(): void {
    const { host, view } = this;
    const options = [...[...host.children].flatMap((child) => this.#read(child)), ...this.#checked];
    const hasFormat = options.some(({ format }) => typeof format === 'object');
    if (view.declared.set(options, hasFormat ? languageOf(host) : undefined)) this.onChange(() => view.syncColumns());
  }

  #read(child: Element): ColumnOptions[] {
    if (!(child instanceof DataColumnElement) || !(child.key || child.field)) return [];
    try {
      const options = checkColumn(DataColumnElement.optionsOf(child));
      this.#faults.delete(child);
      return [options];
    } catch (error) {
      if (this.#faults.get(child) !== String(error)) queueMicrotask(() => this.notices.report(error));
      this.#faults.set(child, String(error));
      return [];
    }
  }
}
