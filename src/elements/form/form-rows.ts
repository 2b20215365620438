/** Which field edits each item of a form, and how values pass between the two. No DOM is involved. */

import type { FieldClass, FieldType, FormItem } from '../../actions/index.js';
import { Color, Font, traitsOf, type HasTraits, type Trait } from '../../traits/index.js';

/** What a form edits at once. The first decides which fields there are. */
export type Owners = readonly [HasTraits, ...HasTraits[]];
export type NamedItem = Extract<FormItem, { name: string }>;

interface Editor {
  readonly fieldType: FieldType;
  readonly properties?: Readonly<Record<string, unknown>>;
  /** How many fields there are, for a tuple. The default is one. */
  readonly count?: number;
  toFields?(value: unknown): unknown[];
  fromFields?(values: unknown[]): unknown;
}

export interface FormRow extends Required<Omit<Editor, 'fieldType'>> {
  readonly fieldType: FieldType | FieldClass;
  /** The item's name, as it is observed from the form's object. */
  readonly path: string;
  /** The objects that have the value, and its name there. */
  readonly owners: Owners;
  readonly name: string;
  /** `undefined` for an accessor. */
  readonly trait: Trait | undefined;
  readonly label: string;
  readonly description: string;
}

function accepts(trait: Trait | undefined, value: unknown): boolean {
  try {
    return trait?.coerce(value) !== undefined;
  } catch {
    return false;
  }
}

function kindOfValue(value: unknown): string {
  if (value instanceof Color) return 'color';
  if (value instanceof Font) return 'font';
  return Array.isArray(value) ? 'tuple' : typeof value;
}

function numberEditor(trait: Trait | undefined, required: boolean): Editor {
  const [minimum, maximum] = [trait?.minimum, trait?.maximum].map((limit) => (Number.isFinite(limit) ? limit : null));
  if (trait?.kind !== 'int' && required && typeof minimum === 'number' && typeof maximum === 'number') {
    // A power of ten that makes from a hundred to a thousand stops.
    const step = maximum > minimum ? Number(`1e${Math.floor(Math.log10(maximum - minimum)) - 2}`) : 'any';
    return { fieldType: 'slider', properties: { minimum, maximum, step } };
  }
  return { fieldType: 'spin', properties: { minimum, maximum, required, step: trait?.kind === 'int' ? 1 : 'any' } };
}

/** A list of strings or numbers is edited as text, an item a line. */
function listEditor({ kind }: Trait): Editor | undefined {
  if (!['string', 'number', 'int'].includes(kind)) return undefined;
  return {
    fieldType: 'text',
    properties: { multiline: true },
    toFields: (value) => [((value ?? []) as unknown[]).join('\n')],
    fromFields([text]) {
      const lines = (text as string).split('\n').filter((line) => line.trim() !== '');
      return kind === 'string' ? lines : lines.map(Number);
    },
  };
}

function editorFor(trait: Trait | undefined, value: unknown): Editor | undefined {
  const required = !accepts(trait, null) || trait?.kind === 'any';
  const orNull = ([text]: unknown[]) => (text === '' && !required ? null : text);
  switch (!trait || trait.kind === 'any' ? kindOfValue(value) : trait.kind) {
    case 'string':
      // An `<input>` would drop the line breaks.
      return { fieldType: 'text', properties: { multiline: String(value).includes('\n') }, fromFields: orNull };
    case 'int':
    case 'number':
      return numberEditor(trait, required);
    case 'boolean':
      return { fieldType: 'toggle' };
    case 'enum': {
      const values = [...new Set([...(required ? [] : [null]), ...(trait?.values ?? [])])];
      return {
        fieldType: 'combo',
        properties: { values, formatter: (choice: string | number | null) => String(choice ?? '') },
      };
    }
    case 'color':
      return { fieldType: 'color', properties: { required } };
    case 'font':
      return { fieldType: 'font' };
    case 'list':
      return trait?.item && listEditor(trait.item);
    case 'tuple':
      if (!Array.isArray(value) || !value.length || !value.every((item) => typeof item === 'number')) return undefined;
      return {
        ...numberEditor(undefined, true),
        count: value.length,
        toFields: (items) => (items ?? []) as unknown[],
        fromFields: (items) => items,
      };
    default:
      return undefined;
  }
}

export const labelOf = ({ label }: NamedItem, owner: HasTraits, name: string): string =>
  label ?? traitsOf(owner).get(name)?.label ?? inWords(name);

function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/^./, (first) => first.toUpperCase());
}

function hasSetter(object: object | null, name: string): boolean {
  if (!object) return false;
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  return descriptor ? !descriptor.get || !!descriptor.set : hasSetter(Reflect.getPrototypeOf(object), name);
}

/** The row that edits the trait or accessor `name` of some objects, if a field suits it. */
export function rowFor(owners: Owners, name: string, path: string, options: NamedItem): FormRow | undefined {
  const [owner] = owners;
  const trait = traitsOf(owner).get(name);
  const suited = editorFor(trait, Reflect.get(owner, name));
  const fieldType = options.fieldType ?? suited?.fieldType;
  if (!fieldType) return undefined;
  // A field of someone's own gets the value as it is.
  const editor = typeof fieldType === 'string' ? suited : undefined;
  // A spin field can take any number, where a slider has stops.
  const step = fieldType === 'spin' && editor?.fieldType === 'slider' ? { step: 'any', required: true } : {};
  return {
    count: 1,
    toFields: (value) => [value],
    fromFields: ([value]) => value,
    ...editor,
    path,
    owners,
    name,
    trait,
    fieldType,
    label: labelOf(options, owner, name),
    description: options.description ?? trait?.description ?? '',
    properties: {
      ...editor?.properties,
      ...step,
      readOnly: options.readOnly ?? owners.some((each) => Object.isFrozen(each) || !hasSetter(each, name)),
      ...options.fieldDefaults,
    },
  };
}
