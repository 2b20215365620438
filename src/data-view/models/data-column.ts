import { eventTrait, HasTraits, stringTrait, type TraitChange } from '../../traits/index.js';
import type { ColumnKey } from '../identity/match-columns.js';
import { valueTypeTrait } from '../value-types/abstract-value-type.js';
import { TextValue } from '../value-types/text-value.js';

/** What every kind of column has: a title, and the types of its header and its cells. */
export abstract class DataColumn extends HasTraits.with({
  title: stringTrait(),
  titleType: valueTypeTrait(() => new TextValue({ isEditable: false })),
  valueType: valueTypeTrait(() => new TextValue()),
  /** Fired when a trait changes, or a trait of one of the value types. */
  updated: eventTrait(),
}) {
  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    // A value type tells of each change twice: as itself, and as `updated`.
    if (name !== 'updated' && (change.object === this || change.name === 'updated')) this.fire('updated');
  }
}

/** A column goes by what it reads from a record, as the built-in accessors name that, or else by its title. */
export function keyOfColumn(column: DataColumn): ColumnKey {
  const name = ['key', 'attr', 'index'].find((each) => each in column);
  return name ? { object: column, key: Reflect.get(column, name) } : { object: column, title: column.title };
}
