import type { Comparable, Field } from './record-values.js';

const SHARED = -1;

const isBlank = (value: Comparable) => value === null || value === '';

/** Whether a new record in an old one's place is an edited copy of it, or another record. */
export class Likeness {
  /** For a field: which old record has each value. */
  readonly #owners = new Map<Field, Map<Comparable, number>>();
  readonly #keptAny: boolean;
  readonly #missesSeveral: boolean;

  /** @param told Where each old record is known to have gone, or -1. */
  constructor(
    private readonly before: ArrayLike<unknown>,
    private readonly after: ArrayLike<unknown>,
    private readonly fields: readonly Field[],
    private readonly told: Int32Array,
  ) {
    this.#keptAny = told.some((index) => index >= 0);
    this.#missesSeveral = told.indexOf(-1) !== told.lastIndexOf(-1);
  }

  editsOf(old: number, now: number): Field[] {
    return this.fields.filter((field) => field(this.before[old]) !== field(this.after[now]));
  }

  isCopy(old: number, now: number): boolean {
    const { fields } = this;
    const [record, other] = [this.before[old], this.after[now]];
    const edited = this.editsOf(old, now);
    if (edited.some((field) => field.isId && !isBlank(field(record)))) return false;
    // A lone value, or a row of a matrix, has only its place to go by.
    const isMatrix = Symbol.iterator in Object(record) && fields.every((field) => typeof field(other) !== 'string');
    if (fields.length === 1 || isMatrix || edited.length === 0) return true;
    if (this.#isNamedAsAnother(now, edited)) return false;
    if (this.#keptAny && edited.length <= fields.length / 2) return true;
    return fields.some((field) => !isBlank(field(other)) && this.#ownersOf(field).get(field(other)) === old);
  }

  /** The stricter test: the first field that tells all the old records apart has not changed. */
  hasSameName(old: number, now: number): boolean {
    const name = this.fields.find((field) => this.#tellsApart(field));
    const edited = this.editsOf(old, now);
    return name !== undefined && !edited.includes(name) && !this.#isNamedAsAnother(now, edited);
  }

  /** Whether a text or the first field, which tells the old records apart, is that of another which is missing. */
  #isNamedAsAnother(now: number, edited: readonly Field[]): boolean {
    if (!this.#missesSeveral) return false;
    return edited.some((field) => {
      const value = field(this.after[now]);
      if ((typeof value !== 'string' && field !== this.fields[0]) || !this.#tellsApart(field)) return false;
      return this.told[this.#ownersOf(field).get(value) ?? SHARED] === -1;
    });
  }

  #tellsApart(field: Field): boolean {
    const owners = this.#ownersOf(field);
    return owners.size === this.before.length && !owners.has(null) && !owners.has('');
  }

  #ownersOf(field: Field): Map<Comparable, number> {
    let owners = this.#owners.get(field);
    if (!owners) {
      this.#owners.set(field, (owners = new Map<Comparable, number>()));
      for (let index = 0; index < this.before.length; index++) {
        const value = field(this.before[index]);
        owners.set(value, owners.has(value) ? SHARED : index);
      }
    }
    return owners;
  }
}
