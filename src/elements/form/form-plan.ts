/** What a form is to show for some objects and items: its groups, rows and tables. No DOM is involved. */

import type { FormCondition, FormGroup, FormItem } from '../../actions/index.js';
import { describeValue, HasTraits, TraitError, traitsOf } from '../../traits/index.js';
import { labelOf, rowFor, type FormRow, type NamedItem, type Owners } from './form-rows.js';

/** A list of objects, shown as a table. */
export interface FormTable {
  readonly owner: HasTraits;
  readonly name: string;
  readonly item: NamedItem;
}

export type FormNode = {
  /** The same for as long as it is in the same place. */
  readonly key: string;
  readonly label: string;
  isVisible(): boolean;
  isEnabled(): boolean;
} & (
  | { readonly row: FormRow }
  | { readonly table: FormTable }
  | { readonly layout: NonNullable<FormGroup['layout']>; readonly children: readonly FormNode[] }
);

export interface FormPlan {
  readonly nodes: readonly FormNode[];
  /** Paths whose change calls for another plan, and those that conditions read. */
  readonly ways: readonly (readonly [HasTraits, string])[];
  readonly conditions: readonly (readonly [HasTraits, string])[];
}

const DEEPEST = 20;
const LAYOUTS: readonly unknown[] = ['column', 'row', 'tabs'];

const valueAt = (object: unknown, names: readonly string[]) =>
  names.reduce<unknown>((at, name) => at && Reflect.get(at, name), object);

/** The items that an object's class has for its view, if it has. */
export const viewOf = (object: HasTraits) => (object.constructor as { traitsView?: readonly FormItem[] }).traitsView;

export const storedTraitsOf = (object: HasTraits): string[] =>
  [...traitsOf(object)].filter(([, trait]) => trait.kind !== 'event').map(([name]) => name);

export function leavesOf(nodes: readonly FormNode[]): FormNode[] {
  return nodes.flatMap((node) => ('children' in node ? leavesOf(node.children) : node));
}

export const rowsOf = (nodes: readonly FormNode[]): FormRow[] =>
  leavesOf(nodes).flatMap((node) => ('row' in node ? node.row : []));

/** Where in a form some items are. */
interface Scope {
  readonly owners: Owners;
  /** The path from the form's objects, with a dot at its end. */
  readonly path: string;
  readonly key: string;
  readonly isReadOnly: boolean;
  readonly depth: number;
}

class Planner {
  readonly ways: [HasTraits, string][] = [];
  readonly conditions: [HasTraits, string][] = [];

  nodes(scope: Scope, given: readonly FormItem[] | null | undefined): FormNode[] {
    if (scope.depth > DEEPEST)
      throw new TraitError(`A form cannot be nested more than ${DEEPEST} deep, as at "${scope.path}".`);
    const items = given ?? viewOf(scope.owners[0]);
    return (items ?? storedTraitsOf(scope.owners[0])).flatMap((each, index) => {
      const item = typeof each === 'string' ? { name: each } : each;
      const inner = { ...scope, key: `${scope.key}/${index}`, depth: scope.depth + 1 };
      const body = item.name === undefined ? this.#group(inner, item) : this.#named(inner, item, items !== undefined);
      if (!body) return [];
      const [isVisible, isEnabled] = [this.#test(scope, item.visibleWhen), this.#test(scope, item.enabledWhen)];
      return { key: inner.key, ...body, isVisible, isEnabled };
    });
  }

  #group(scope: Scope, { items, label = '', layout = 'column' }: FormGroup) {
    if (!Array.isArray(items)) throw new TraitError('Each item of a form needs a name, or items of its own.');
    if (!LAYOUTS.includes(layout))
      throw new TraitError(`A group's layout must be column, row or tabs, not ${describeValue(layout)}.`);
    return { label, layout, children: this.nodes(scope, items) };
  }

  #named(scope: Scope, given: NamedItem, isListed: boolean) {
    const item = scope.isReadOnly ? { ...given, readOnly: true } : given;
    const [names, path] = [item.name.split('.'), scope.path + item.name];
    const name = names.pop() ?? '';
    if (names.length > 0) for (const owner of scope.owners) this.ways.push([owner, names.join('.')]);
    const found = scope.owners.map((owner) => valueAt(owner, names));
    const has = (owner: unknown): owner is HasTraits => owner instanceof HasTraits && name in owner;
    // The row comes back when the object on the way does. Several objects show what they all have.
    if (found.includes(null) || (found.some(has) && !found.every(has))) return undefined;
    if (!found.every(has))
      throw new TraitError(
        `A form cannot show ${describeValue(path)}: ${describeValue(scope.owners[0])} has no such trait.`,
      );

    const owners = [...new Set(found)] as unknown as Owners;
    const [label, row] = [labelOf(item, owners[0], name), rowFor(owners, name, path, item)];
    if (row || !isListed) return row && { label, row };
    const trait = traitsOf(owners[0]).get(name);
    const values = owners.map((owner): unknown => Reflect.get(owner, name));
    if (trait?.item?.kind === 'instance')
      return owners.length > 1 ? undefined : { label, table: { owner: owners[0], name, item } };
    if (trait?.kind !== 'instance' && !(values[0] instanceof HasTraits))
      throw new TraitError(`No field suits ${describeValue(path)}. Give its item a fieldType.`);
    for (const owner of owners) this.ways.push([owner, name]);
    if (!values.every((value) => value instanceof HasTraits)) return undefined;
    const inner = {
      ...scope,
      owners: values as unknown as Owners,
      path: `${path}.`,
      isReadOnly: item.readOnly ?? false,
    };
    return { label, layout: 'column' as const, children: this.nodes(inner, item.items) };
  }

  /** A condition holds if it does for every object. */
  #test({ owners }: Scope, condition: FormCondition | undefined): () => boolean {
    if (condition === undefined) return () => true;
    if (typeof condition === 'function') {
      for (const owner of owners) this.conditions.push([owner, '*']);
      return () => owners.every((owner) => Boolean(condition(owner)));
    }
    const [path, wanted] = [condition.replace(/^!/, ''), !condition.startsWith('!')];
    for (const owner of owners) {
      // This throws for a misspelt name.
      owner.observe(path as '*', () => undefined)();
      this.conditions.push([owner, path]);
    }
    return () => owners.every((owner) => Boolean(valueAt(owner, path.split('.'))) === wanted);
  }
}

/** The plan for `items` or, without them, for the class's own view, or for each trait that a field suits. */
export function planForm(objects: readonly HasTraits[], items: readonly FormItem[] | null): FormPlan {
  const planner = new Planner();
  const scope = { owners: objects as Owners, path: '', key: '', isReadOnly: false, depth: 0 };
  const nodes = objects.length > 0 ? planner.nodes(scope, items) : [];
  return { nodes, ways: planner.ways, conditions: planner.conditions };
}
