import { booleanTrait, describeValue, instanceListTrait, type OptionsOf, type TraitChange } from '../traits/index.js';
import { ActionItem } from './action-item.js';
import { Action } from './action.js';
import { ActionError } from './errors.js';

/** Items, and then options if there are any. */
export type ItemsThen<Options> = readonly ActionItem[] | readonly [...ActionItem[], Options];

/** An item as it shows in one place. */
export interface ShownItem {
  readonly item: ActionItem;
  /** False if it, or a group around it, is disabled. */
  readonly enabled: boolean;
  readonly afterSeparator: boolean;
}

const Base = ActionItem.with({
  /** Actions, groups and menus, in order. Changing the list changes every menu and bar that shows it. */
  items: instanceListTrait(ActionItem),
});

export type ContainerOptions = OptionsOf<typeof Base>;

export function optionsFrom(args: readonly unknown[]): object {
  const last = args.at(-1);
  const hasOptions = typeof last === 'object' && last !== null && Object.getPrototypeOf(last) === Object.prototype;
  const items = hasOptions ? args.slice(0, -1) : args;
  return { ...(hasOptions ? last : {}), ...(items.length > 0 ? { items } : {}) };
}

const isRadio = (item: ActionItem): item is Action => item instanceof Action && item.style === 'radio';

/** A list of items: the base of `Group` and of the managers. */
export abstract class ActionContainer extends Base {
  constructor(options?: ContainerOptions) {
    super(options);
    const keepLast = (items: readonly ActionItem[]) => {
      for (const item of [...items].reverse()) this.#keepOnly(item);
    };
    // A change of the list brings the items that were added.
    this.observe('items.items.checked', ({ object, new: added }) =>
      keepLast(object === this ? (added as ActionItem[]) : [object as ActionItem]),
    );
    keepLast(this.items);
  }

  /** Adds items at the end. */
  append(...items: ActionItem[]): void {
    this.items.push(...items);
  }

  /** Adds an item at an index, or before another item of this list. */
  insert(before: number | ActionItem, item: ActionItem): void {
    const index = typeof before === 'number' ? before : this.items.indexOf(before);
    if (typeof before !== 'number' && index < 0) {
      throw new ActionError(`Nothing can go before ${describeValue(before.label)}: it is not in this list.`);
    }
    this.items.splice(index, 0, item);
  }

  /** Takes an item out of this list and of every group and menu inside. */
  remove(item: ActionItem): void {
    for (const each of [this, ...this.walk()]) {
      if (each instanceof ActionContainer && each.items.includes(item)) each.items.splice(each.items.indexOf(item), 1);
    }
  }

  /** The item that a path of ids leads to through menus, such as `File/Open`, or `null`. Groups are looked into. */
  findItem(path: string): ActionItem | null {
    const level = (container: ActionContainer): ActionItem[] =>
      container.items.flatMap((item) => (item instanceof Group ? [item, ...level(item)] : item));
    return path
      .split('/')
      .reduce<ActionItem | null>(
        (at, id) => (at instanceof ActionContainer && level(at).find((item) => (item.id || item.label) === id)) || null,
        this,
      );
  }

  /** Everything inside at any depth, in order, each once. */
  walk(): ActionItem[] {
    const found = new Set<ActionItem>();
    const visit = (item: ActionItem) => {
      if (found.has(item)) return;
      found.add(item);
      if (item instanceof ActionContainer) item.items.forEach(visit);
    };
    this.items.forEach(visit);
    return [...found];
  }

  /** @internal What a menu or a bar draws: the visible actions and menus, with groups flattened into separators. */
  shown(): ShownItem[] {
    const shown: ShownItem[] = [];
    let isSeparated = false;
    const visit = (items: readonly ActionItem[], enabled: boolean) => {
      for (const item of items.filter((each) => each.visible)) {
        if (item instanceof Group) {
          isSeparated ||= item.separator;
          visit(item.items, enabled && item.enabled);
          isSeparated ||= item.separator;
        } else {
          shown.push({ item, enabled: enabled && item.enabled, afterSeparator: isSeparated && shown.length > 0 });
          isSeparated = false;
        }
      }
    };
    visit(this.items, this.enabled);
    return shown;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'items' || !this.walk().includes(this)) return;
    this.items = this.items.filter((item) => !(item instanceof ActionContainer && item.walk().includes(this)));
    throw new ActionError(`${describeValue(this.id || this.label)} cannot be put inside itself.`);
  }

  /** If `item` is a checked radio action, unchecks those that no group or separator parts from it. */
  #keepOnly(item: ActionItem): void {
    if (!isRadio(item) || !item.checked) return;
    const index = this.items.indexOf(item);
    for (const side of [this.items.slice(0, index).reverse(), this.items.slice(index + 1)]) {
      for (const other of side) {
        if (other instanceof Group) break;
        if (other !== item && isRadio(other)) other.checked = false;
      }
    }
  }
}

const GroupBase = ActionContainer.with({
  /** Whether lines part it from its neighbours. */
  separator: booleanTrait(true),
});

/** Items that belong together. Of its radio actions, one at most is checked. An empty group is a separator. */
export class Group extends GroupBase {
  constructor(...itemsThenOptions: ItemsThen<OptionsOf<typeof GroupBase>>) {
    super(optionsFrom(itemsThenOptions));
  }
}
