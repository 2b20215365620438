/** Types the tags in Vue's templates, and tells its compiler which they are. */

import type { HTMLAttributes, PublicProps } from 'vue';
import type { TagTypes } from '../elements/index.js';

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name & string;

type OwnProps<Types extends TagTypes[keyof TagTypes]> = {
  [Name in keyof Types['properties']]?:
    | Types['properties'][Name]
    | (Types['properties'][Name] extends infer Value ? (Value extends number ? `${number}` : never) : never);
} & {
  [Type in keyof Types['events'] as `on${Capitalize<CamelCase<Type>>}`]?: (event: Types['events'][Type]) => void;
};

type TagComponents = {
  [Tag in keyof TagTypes]: new () => TagTypes[Tag]['element'] & {
    /** For the template checker only. */
    $props: OwnProps<TagTypes[Tag]> &
      Omit<HTMLAttributes, keyof OwnProps<TagTypes[Tag]>> &
      PublicProps & { modelValue?: unknown; 'onUpdate:modelValue'?: (value: never) => void };
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Vue's.
  interface GlobalComponents extends TagComponents {}
}

/** For `compilerOptions.isCustomElement`: whether a tag is one of this library's. */
export function isCustomElement(tag: string): boolean {
  return /^(enable-|pyface-|data-(view|column)$)/.test(tag);
}
