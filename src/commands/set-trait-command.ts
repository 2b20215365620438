import {
  booleanTrait,
  describeValue,
  detachedValue,
  HasTraits,
  TraitError,
  traitsOf,
  type OptionsOf,
} from '../traits/index.js';
import { AbstractCommand, type Command } from './abstract-command.js';

const Base = AbstractCommand.with({
  /** Whether it joins a neighbouring mergeable command on the same trait, as a run of typing does. */
  mergeable: booleanTrait(),
});

/** The names of the commands in this folder. Replace them for another language. */
export const commandLabels = {
  setTrait: (label: string) => `Set ${label}`,
};

/**
 * Assigns a trait, or an accessor, undoably.
 *
 * @example
 * stack.push(new SetTraitCommand(box, 'fill', 'gold'));
 */
export class SetTraitCommand<Target extends HasTraits = HasTraits> extends Base {
  readonly object: Target;
  readonly traitName: string;
  #previous: unknown;

  constructor(
    object: Target,
    traitName: keyof Target & string,
    value: unknown,
    options?: Omit<OptionsOf<typeof Base>, 'data'>,
  ) {
    super({ ...options, data: value });
    if (!(object instanceof HasTraits) || !(traitName in object)) {
      throw new TraitError(
        `SetTraitCommand cannot set ${describeValue(traitName)} on ${describeValue(object)}: it has no such trait.`,
      );
    }
    this.object = object;
    this.traitName = traitName;
    this.name ||= commandLabels.setTrait(traitsOf(object).get(traitName)?.label ?? titleCase(traitName));
  }

  do(): void {
    const previous = this.#read();
    this.#write(this.data);
    this.#previous = previous;
    // Redo must bring back the very object that a string was turned into: later commands may edit it.
    this.data = this.#read();
  }

  undo(): void {
    this.#write(this.#previous);
  }

  override redo(): void {
    this.#write(this.data);
  }

  override merge(other: Command): boolean {
    if (!(other instanceof SetTraitCommand) || !this.mergeable || !other.mergeable) return false;
    if (other.object !== this.object || other.traitName !== this.traitName) return false;
    this.data = other.data;
    return true;
  }

  #read(): unknown {
    return detachedValue(traitsOf(this.object).get(this.traitName), Reflect.get(this.object, this.traitName));
  }

  #write(value: unknown): void {
    if (!Reflect.set(this.object, this.traitName, value)) {
      throw new TraitError(`${describeValue(this.traitName)} is read-only on ${describeValue(this.object)}.`);
    }
  }
}

function titleCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ').replace(/^./, (first) => first.toUpperCase());
}
