/** Layouts as a program writes them. They are values: never changed, and compared by what they hold. */

import { describeValue } from '../traits/index.js';
import { CORNERS, SIDES, type Corner, type DockSide } from './dock/state.js';
import { TaskError } from './errors.js';

export type PaneLayoutItem = PaneItem | Tabbed | Splitter;

type Then<Item, Options> = readonly Item[] | readonly [...Item[], Options];

/** Parts the items at the start of some arguments from the plain object that may follow them. */
export function itemsThenOptions<Item, Options extends object>(
  owner: string,
  args: Then<Item, Options>,
  wanted: string,
  isItem: (value: unknown) => value is Item,
): [Item[], Partial<Options>] {
  const last: unknown = args.at(-1);
  const hasOptions = typeof last === 'object' && last !== null && Object.getPrototypeOf(last) === Object.prototype;
  const items = (hasOptions ? args.slice(0, -1) : [...args]).map((item: unknown) => {
    if (!isItem(item)) throw new TaskError(`A ${owner} holds ${wanted}, not ${describeValue(item)}.`);
    return item;
  });
  return [items, hasOptions ? last : {}];
}

const isLayoutItem = (value: unknown) =>
  value instanceof PaneItem || value instanceof Tabbed || value instanceof Splitter;

/** A call as a program would write it, without the options that are at their defaults. */
function written(name: string, items: readonly (string | { toString(): string })[], options: object): string {
  const text = (value: unknown) => (isLayoutItem(value) ? value.toString() : JSON.stringify(value));
  const given = Object.entries(options).filter(([, value]) => value !== null && value !== -1);
  const tail = given.length > 0 ? [`{ ${given.map(([key, value]) => `${key}: ${text(value)}`).join(', ')} }`] : [];
  return `new ${name}(${[...items.map(String), ...tail].join(', ')})`;
}

abstract class LayoutValue {
  /** The panes that it names, in order. */
  abstract leaves(): PaneItem[];
  abstract toString(): string;

  /** Whether another holds the same. */
  equals(other: unknown): boolean {
    return other instanceof LayoutValue && other.toString() === this.toString();
  }
}

/** A pane, by its id, or an editor, by its index. */
export class PaneItem extends LayoutValue {
  /** In pixels. -1 leaves it to the dock. */
  readonly width: number;
  readonly height: number;

  constructor(
    readonly id: string | number,
    { width = -1, height = -1 }: { width?: number; height?: number } = {},
  ) {
    super();
    if (typeof id !== 'string' && !Number.isInteger(id))
      throw new TaskError(`A PaneItem needs an id or an editor's index, not ${describeValue(id)}.`);
    [this.width, this.height] = [width, height];
  }

  leaves(): PaneItem[] {
    return [this];
  }

  toString(): string {
    return written('PaneItem', [JSON.stringify(this.id)], { width: this.width, height: this.height });
  }
}

/** Panes that share a row of tabs. */
export class Tabbed extends LayoutValue {
  readonly items: readonly PaneItem[];
  /** The id of the one in front. The default is the first. */
  readonly activeTab: string | number | null;

  constructor(...args: Then<PaneItem, { activeTab?: string | number }>) {
    super();
    const [items, { activeTab }] = itemsThenOptions('Tabbed', args, 'PaneItems', (each) => each instanceof PaneItem);
    [this.items, this.activeTab] = [items, activeTab ?? items[0]?.id ?? null];
  }

  leaves(): PaneItem[] {
    return [...this.items];
  }

  toString(): string {
    return written('Tabbed', this.items, { activeTab: this.activeTab === this.items[0]?.id ? null : this.activeTab });
  }
}

/** Items with dividers between them. */
export class Splitter extends LayoutValue {
  readonly items: readonly PaneLayoutItem[];
  /** `horizontal`, the default, is side by side. */
  readonly orientation: 'horizontal' | 'vertical';

  constructor(...args: Then<PaneLayoutItem, { orientation?: 'horizontal' | 'vertical' }>) {
    super();
    const [items, { orientation }] = itemsThenOptions('Splitter', args, 'layout items', isLayoutItem);
    [this.items, this.orientation] = [items, orientation ?? 'horizontal'];
  }

  leaves(): PaneItem[] {
    return this.items.flatMap((item) => item.leaves());
  }

  toString(): string {
    return written(this.orientation === 'vertical' ? 'VSplitter' : 'HSplitter', this.items, {});
  }
}

/** Items side by side. */
export class HSplitter extends Splitter {
  constructor(...items: PaneLayoutItem[]) {
    super(...items, { orientation: 'horizontal' });
  }
}

/** Items one above the other. */
export class VSplitter extends Splitter {
  constructor(...items: PaneLayoutItem[]) {
    super(...items, { orientation: 'vertical' });
  }
}

type DockLayoutOptions = Partial<Record<DockSide, PaneLayoutItem | null>> & {
  [Name in Corner as `${Name}Corner`]?: (typeof CORNERS)[Name][number];
};

/** What is at each side of a centre, and which side has each corner. */
export class DockLayout extends LayoutValue {
  readonly left: PaneLayoutItem | null = null;
  readonly right: PaneLayoutItem | null = null;
  readonly top: PaneLayoutItem | null = null;
  readonly bottom: PaneLayoutItem | null = null;
  readonly topLeftCorner: 'top' | 'left' = 'top';
  readonly topRightCorner: 'top' | 'right' = 'top';
  readonly bottomLeftCorner: 'bottom' | 'left' = 'bottom';
  readonly bottomRightCorner: 'bottom' | 'right' = 'bottom';

  constructor(options: DockLayoutOptions = {}) {
    super();
    for (const [key, value] of Object.entries<unknown>(options)) {
      const rivals = (CORNERS as Partial<Record<string, readonly unknown[]>>)[key.replace(/Corner$/, '')];
      const isSide = SIDES.some((side) => side === key) && (value === null || isLayoutItem(value));
      if (isSide || (key.endsWith('Corner') && rivals?.includes(value))) Object.assign(this, { [key]: value });
      else if (value !== undefined) throw new TaskError(`A layout's ${key} cannot be ${describeValue(value)}.`);
    }
  }

  leaves(): PaneItem[] {
    return SIDES.flatMap((side) => this[side]?.leaves() ?? []);
  }

  toString(): string {
    return written('DockLayout', [], this.given());
  }

  /** @internal What differs from the defaults. */
  protected given(): object {
    const defaults = new DockLayout();
    return Object.fromEntries(Object.entries(this).filter(([key, value]) => value !== Reflect.get(defaults, key)));
  }
}

/** The layout of a task. */
export class TaskLayout extends DockLayout {
  /** That of the task. Only a `TaskWindowLayout` needs it. */
  readonly id: string | null;

  constructor({ id, ...options }: DockLayoutOptions & { id?: string } = {}) {
    super(options);
    this.id = id ?? null;
  }

  override toString(): string {
    return written('TaskLayout', [], this.given());
  }
}

interface WindowOptions {
  activeTask?: string | null;
  position?: readonly [number, number] | null;
  size?: readonly [number, number] | null;
}

/** The tasks of a window, each as its layout or, for its default one, as its id. */
export class TaskWindowLayout extends LayoutValue {
  readonly items: readonly (TaskLayout | string)[];
  readonly activeTask: string | null;
  readonly position: readonly [number, number] | null;
  /** With none, the window fills its parent. */
  readonly size: readonly [number, number] | null;

  constructor(...args: Then<TaskLayout | string, WindowOptions>) {
    super();
    const isItem = (each: unknown) => typeof each === 'string' || each instanceof TaskLayout;
    const [items, options] = itemsThenOptions('TaskWindowLayout', args, 'ids and TaskLayouts', isItem);
    this.items = items;
    [this.activeTask, this.position, this.size] = [
      options.activeTask ?? null,
      options.position ?? null,
      options.size ?? null,
    ];
  }

  /** The ids of its tasks. */
  getTasks(): string[] {
    return this.items.map((item) => (typeof item === 'string' ? item : (item.id ?? '')));
  }

  /** The id of the task to show, which is the first unless one was named. */
  getActiveTask(): string | null {
    return this.activeTask ?? this.getTasks()[0] ?? null;
  }

  /** Whether another has the same tasks, in any order. */
  isEquivalentTo(other: TaskWindowLayout): boolean {
    const [own, others] = [this.getTasks(), other.getTasks()];
    return own.every((id) => others.includes(id)) && others.every((id) => own.includes(id));
  }

  leaves(): PaneItem[] {
    return this.items.flatMap((item) => (typeof item === 'string' ? [] : item.leaves()));
  }

  toString(): string {
    const { activeTask, position, size } = this;
    const items = this.items.map((item) => (typeof item === 'string' ? JSON.stringify(item) : item));
    return written('TaskWindowLayout', items, { activeTask, position, size });
  }
}
