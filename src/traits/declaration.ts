/** The types that `HasTraits.with` infers from a table of traits. Nothing here exists at run time. */

import type { EventTrait, Trait, TraitObserver } from './trait.js';

export type TraitTable = Readonly<Record<string, Trait>>;

type Stored<Table> = { [Name in keyof Table as Table[Name] extends EventTrait ? never : Name]: Table[Name] };
type Events<Table> = { [Name in keyof Table as Table[Name] extends EventTrait ? Name : never]: ValueOf<Table[Name]> };
type ValueOf<T> = T extends Trait<infer Value, unknown> ? Value : never;
type InputOf<T> = T extends Trait<unknown, infer Input> ? Input : never;

type Values<Table> = { -readonly [Name in keyof Table]: ValueOf<Table[Name]> };
type Inputs<Table> = { readonly [Name in keyof Table]?: InputOf<Table[Name]> };

interface Fires<Payloads> {
  fire<Name extends keyof Payloads>(
    name: Name,
    ...value: true extends Payloads[Name] ? [value?: Payloads[Name]] : [value: Payloads[Name]]
  ): void;
  observe<Name extends keyof Payloads>(name: Name, observer: TraitObserver<Payloads[Name]>): () => void;
}

/** The properties and events that a table of traits gives an instance. */
export type TraitMembers<Table> = Values<Stored<Table>> &
  (keyof Events<Table> extends never ? unknown : Fires<Events<Table>>);

/** The constructor options that a table of traits adds. */
export type TraitOptions<Table> = Inputs<Stored<Table>>;

export type AnyClass = abstract new (...args: never[]) => object;

type LastIndex<Args extends unknown[]> = Required<Args> extends [...infer Head, unknown] ? `${Head['length']}` : never;

/** The same arguments, with more options in the last. */
type WithOptions<Args extends unknown[], Options> = {
  [Index in keyof Args]: Index extends LastIndex<Args> ? Args[Index] & Options : Args[Index];
};

/** `Base`, with the traits of `Table` among its members and its options. */
export type WithTraits<Base extends AnyClass, Table> = Omit<Base, 'prototype'> &
  (new (
    ...args: WithOptions<ConstructorParameters<Base>, TraitOptions<Table>>
  ) => InstanceType<Base> & TraitMembers<Table>);

/** The options object that a class's constructor takes last. */
export type OptionsOf<Class extends AnyClass> =
  Required<ConstructorParameters<Class>> extends [...unknown[], infer Options] ? Options : never;
