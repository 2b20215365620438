import type { ActionItem } from '../../actions/index.js';
import { describeValue, HasTraits, instanceListTrait, reportUncaught } from '../../traits/index.js';
import { TaskError } from '../errors.js';
import { isSchemaItem, Schema, SchemaAddition, ToolBarSchema, type SchemaItem } from './schemas.js';

type Entry = SchemaItem | SchemaAddition;

const DEEPEST = 50;

/** Entries in their order, but that each comes after all that its hints, and those of others, put before it. */
function ordered(entries: readonly Entry[]): Entry[] {
  const hint = (entry: Entry, name: 'before' | 'after') => (entry instanceof SchemaAddition && entry[name]) || null;
  const [done, path] = [new Set<Entry>(), new Set<Entry>()];
  const visit = (entry: Entry): void => {
    if (done.has(entry)) return;
    if (path.has(entry)) {
      reportUncaught(new TaskError(`The hints around "${entry.id}" go round in a circle.`));
      return;
    }
    path.add(entry);
    for (const other of entries)
      if (other !== entry && (hint(other, 'before') === entry.id || hint(entry, 'after') === other.id)) visit(other);
    done.add(entry);
    // What asks to follow it does so directly, and not at the end.
    for (const other of entries) if (hint(other, 'after') === entry.id && !path.has(other)) visit(other);
  };
  const isHinted = (entry: Entry) => entries.some((other) => other !== entry && hint(entry, 'after') === other.id);
  for (const entry of [...entries.filter((each) => !isHinted(each)), ...entries]) visit(entry);
  return [...done];
}

function made(entry: Entry): SchemaItem {
  const item: unknown = entry instanceof SchemaAddition ? entry.factory?.() : entry;
  if (isSchemaItem(item)) return item;
  throw new TaskError(`The factory of an addition must give a schema or an action, not ${describeValue(item)}.`);
}

/** Builds menus and bars from schemas, with additions worked in. */
export class ActionManagerBuilder extends HasTraits.with({ additions: instanceListTrait(SchemaAddition) }) {
  createActionManager<Given extends Schema>(schema: Given): ReturnType<Given['create']> {
    return this.#build(schema, schema.items, [schema.id]) as ReturnType<Given['create']>;
  }

  /** The tool bars of the additions that have no path. */
  getAdditionalToolbarSchemas(): ToolBarSchema[] {
    return this.#itemsAt('', []).map((item) => {
      if (item instanceof ToolBarSchema) return item;
      throw new TaskError(`An addition with no path must give a ToolBarSchema, not ${describeValue(item)}.`);
    });
  }

  /** Override it to change or replace each finished item. `path` is that of the schema that has it. */
  protected prepareItem(item: ActionItem, path: string): ActionItem;
  protected prepareItem(item: ActionItem): ActionItem {
    return item;
  }

  #itemsAt(path: string, own: readonly SchemaItem[]): SchemaItem[] {
    const entries = [...own, ...this.additions.filter((addition) => addition.path === path)];
    const positionOf = (entry: Entry) => (entry instanceof SchemaAddition ? entry.absolutePosition : null);
    return ['first', null, 'last']
      .flatMap((position) => ordered(entries.filter((entry) => positionOf(entry) === position)))
      .map(made);
  }

  #build(schema: Schema, own: readonly SchemaItem[], ids: readonly string[]): ActionItem {
    const path = ids.join('/');
    if (ids.length > DEEPEST) throw new TaskError(`The schema "${schema.id}" is nested more than ${DEEPEST} deep.`);
    const items = this.#itemsAt(path, own);
    const built = items.flatMap((item) => {
      if (!(item instanceof Schema)) return item;
      const isSame = (other: SchemaItem): other is Schema =>
        other === item || (item.id !== '' && other.id === item.id && other.constructor === item.constructor);
      const twins = items.filter(isSame);
      const children = twins.flatMap((twin) => [...twin.items]);
      return twins[0] === item ? this.#build(item, children, [...ids, item.id]) : [];
    });
    return schema.create(built.map((item) => this.prepareItem(item, path)));
  }
}
