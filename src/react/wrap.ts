/**
 * Makes a React component of a tag. @lit/react would set every property again on each render, which puts
 * a dragged shape back where its props say. This sets a property only when its prop changes, as React does.
 */

import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import type { TagTypes } from '../elements/index.js';

type PascalCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${PascalCase<Tail>}`
  : Capitalize<Name & string>;

type OwnProps<Types extends TagTypes[keyof TagTypes]> = Partial<Types['properties']> & {
  [Type in keyof Types['events'] as `on${PascalCase<Type>}`]?: (
    event: Types['events'][Type] & { readonly currentTarget: Types['element'] },
  ) => void;
};

/** The props of a tag's component: its properties, an `onEventName` for each event, and React's own. */
export type ElementProps<Tag extends keyof TagTypes> = OwnProps<TagTypes[Tag]> &
  Omit<HTMLAttributes<TagTypes[Tag]['element']>, keyof OwnProps<TagTypes[Tag]>>;

type Props = Readonly<Record<string, unknown>>;

/** React 18 warns of a layout effect on a server. */
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const handlerName = (type: string) => `on-${type}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** What a drag changes. Written in the JSX, such an array is new at each render, which must not take the drag back. */
const GEOMETRY = /^(points|position|size|viewPosition)$/;

function isSame(name: string, a: unknown, b: unknown): boolean {
  if (!GEOMETRY.test(name) || !Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => isSame(name, item, b[index]));
}

/** @param getClasses The tag's class and those of the tags that it needs, to register at the first render. */
export function wrap<Tag extends keyof TagTypes>(
  tag: Tag,
  getClasses: () => Readonly<Record<string, CustomElementConstructor>>,
  properties: readonly string[],
  events: readonly string[],
): ForwardRefExoticComponent<ElementProps<Tag> & RefAttributes<TagTypes[Tag]['element']>> {
  const own = new Set([...properties, ...events.map(handlerName), 'className', 'hidden', 'autoFocus']);

  const Component = forwardRef<HTMLElement | null, Props>((props, outerRef) => {
    const ref = useRef<HTMLElement>(null);
    const committed = useRef<Props>({});
    register(getClasses);

    useCommitEffect(() => upgrade(ref.current), []);

    // Before the properties are set, since setting one may fire an event.
    useCommitEffect(() => {
      const listening = new AbortController();
      for (const type of events) {
        const listener = (event: Event) => (committed.current[handlerName(type)] as EventListener | undefined)?.(event);
        ref.current?.addEventListener(type, listener, { signal: listening.signal });
      }
      return () => listening.abort();
    }, []);

    useCommitEffect(() => {
      const [element, before] = [ref.current, committed.current];
      committed.current = props;
      // In the order written, since one may depend on another, as a selection does on a model.
      for (const name of Object.keys({ ...before, ...props })) {
        if (element && properties.includes(name) && !isSame(name, props[name], before[name]))
          Reflect.set(element, name, props[name]);
      }
    });

    // React 18 drops the prop on a custom element, and a dialog looks for the attribute.
    useCommitEffect(() => {
      ref.current?.toggleAttribute('autofocus', Boolean(props.autoFocus));
      if (props.autoFocus) queueMicrotask(() => ref.current?.focus());
    }, [props.autoFocus]);

    useImperativeHandle(outerRef, () => ref.current as HTMLElement, []);

    // React 18 would write `className` and `hidden="false"` on a custom element as they are.
    const passed = Object.fromEntries(Object.entries(props).filter(([name]) => !own.has(name)));
    return createElement(tag, { ...passed, class: props.className, hidden: props.hidden ? true : undefined, ref });
  });

  Component.displayName = tag;
  return Component as never;
}

function register(getClasses: () => Readonly<Record<string, CustomElementConstructor>>): void {
  if (typeof document === 'undefined') return;
  for (const [tag, type] of Object.entries(getClasses()))
    if (!customElements.get(tag)) customElements.define(tag, type);
}

/** In a portal to another window, React has that window's document make the tag, and only this one knows it. */
function upgrade(element: HTMLElement | null): void {
  if (!element || element.ownerDocument === document || element.matches(':defined')) return;
  const { parentNode, nextSibling } = element;
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
}
