/** Recipes for menus and bars, which others can add to. Each window builds its own from them. */

import { ActionItem, Group, MenuBarManager, MenuManager, ToolBarManager } from '../../actions/index.js';
import {
  anyTrait,
  booleanTrait,
  enumTrait,
  functionTrait,
  HasTraits,
  listTrait,
  nullable,
  stringTrait,
  type OptionsOf,
} from '../../traits/index.js';
import { TaskError } from '../errors.js';
import { itemsThenOptions } from '../layouts.js';

/** A recipe, or a finished action, group or menu, to which nothing can be added. */
export type SchemaItem = Schema | ActionItem;

type ItemsThen<Options> = readonly SchemaItem[] | readonly [...SchemaItem[], Options];

export const isSchemaItem = (value: unknown): value is SchemaItem =>
  value instanceof Schema || value instanceof ActionItem;

function optionsOf(args: ItemsThen<object>): object {
  const [items, options] = itemsThenOptions('schema', args, 'schemas, actions, groups and menus', isSchemaItem);
  return { items, ...options };
}

/** The base of the recipes. */
export abstract class Schema extends HasTraits.with({
  /** Names it in the paths of additions. */
  id: stringTrait(),
  items: listTrait(anyTrait<SchemaItem>(null as never)),
}) {
  /** Makes the finished thing, given its finished items. */
  abstract create(items: ActionItem[]): ActionItem;
}

const MenuBarBase = Schema.with({ id: stringTrait('MenuBar') });

export class MenuBarSchema extends MenuBarBase {
  constructor(...itemsThenOptions: ItemsThen<OptionsOf<typeof MenuBarBase>>) {
    super(optionsOf(itemsThenOptions));
  }

  create(items: ActionItem[]): MenuBarManager {
    return new MenuBarManager(...items, { id: this.id });
  }
}

const ToolBarBase = Schema.with({
  id: stringTrait('ToolBar'),
  name: stringTrait(),
  orientation: enumTrait(['horizontal', 'vertical']),
  showToolNames: booleanTrait(),
});

export class ToolBarSchema extends ToolBarBase {
  constructor(...itemsThenOptions: ItemsThen<OptionsOf<typeof ToolBarBase>>) {
    super(optionsOf(itemsThenOptions));
  }

  create(items: ActionItem[]): ToolBarManager {
    const { id, name, orientation, showToolNames } = this;
    return new ToolBarManager(...items, { id, name, orientation, showToolNames });
  }
}

const MenuBase = Schema.with({
  name: stringTrait(),
  image: stringTrait(),
  /** Whether lines part it from its neighbours. */
  separator: booleanTrait(),
});

export class MenuSchema extends MenuBase {
  constructor(...itemsThenOptions: ItemsThen<OptionsOf<typeof MenuBase>>) {
    super(optionsOf(itemsThenOptions));
  }

  create(items: ActionItem[]): ActionItem {
    const menu = new MenuManager(...items, { id: this.id, name: this.name, image: this.image });
    return this.separator ? new Group(menu) : menu;
  }
}

const GroupBase = Schema.with({ separator: booleanTrait(true) });

export class GroupSchema extends GroupBase {
  constructor(...itemsThenOptions: ItemsThen<OptionsOf<typeof GroupBase>>) {
    super(optionsOf(itemsThenOptions));
  }

  create(items: ActionItem[]): Group {
    return new Group(...items, { id: this.id, separator: this.separator });
  }
}

/** An action that is made anew for each window. */
export class ActionSchema extends Schema.with({ actionFactory: functionTrait<() => ActionItem>() }) {
  create(): ActionItem {
    const action: unknown = this.actionFactory?.();
    if (!(action instanceof ActionItem)) throw new TaskError(`The actionFactory of "${this.id}" must give an action.`);
    action.id ||= this.id;
    return action;
  }
}

/**
 * Something to add to a schema.
 *
 * @example
 * new SchemaAddition({ path: 'MenuBar/File', after: 'save', factory: () => new Action({ name: 'Export' }) });
 */
export class SchemaAddition extends HasTraits.with({
  /** What the `before` and `after` of others call it. */
  id: stringTrait(),
  factory: functionTrait<() => SchemaItem>(),
  /** Ids joined by `/`. With none, it is a new tool bar. */
  path: stringTrait(),
  before: stringTrait(),
  after: stringTrait(),
  absolutePosition: nullable(enumTrait(['first', 'last'])),
}) {}
