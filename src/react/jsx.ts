/** Types the bare tags in JSX, for React 19, which sets properties and listens to events on them itself. */

import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { TagTypes } from '../elements/index.js';

type OwnProps<Types extends TagTypes[keyof TagTypes]> = {
  [Name in keyof Types['properties']]?:
    Types['properties'][Name] | (Name extends Types['attributes'] ? TextFor<Types['properties'][Name]> : never);
} & {
  [Name in Exclude<Types['attributes'], keyof Types['properties']>]?: string | number | boolean;
} & {
  [Type in keyof Types['events'] & string as `on${Type}`]?: (event: Types['events'][Type]) => void;
};

/** A number may be written as an attribute is. */
type TextFor<Value> = Value extends number ? `${number}` : never;

/** The props of each bare tag. An event's prop is `on` and its name: `onselection-change`. */
type TagProps = {
  [Tag in keyof TagTypes]: OwnProps<TagTypes[Tag]> &
    Omit<
      DetailedHTMLProps<HTMLAttributes<TagTypes[Tag]['element']>, TagTypes[Tag]['element']>,
      keyof OwnProps<TagTypes[Tag]>
    >;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends TagProps {}
  }
}
