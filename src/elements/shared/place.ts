/**
 * Where an element is. A page may move one into a frame or a window of its own, whose globals are not this
 * module's, or hide it in a closed shadow root. So nothing else in this folder may use the global ones.
 */

export type View = Window & typeof globalThis;

/** The document that loaded the library. Only it has the tags, so elements are made there and then moved. */
export const homeDocument = (): Document => document;

/** That of the library, for a node whose document has none. */
export const windowOf = (node: Node): View => (node.ownerDocument ?? (node as Document)).defaultView ?? window;

export const styleOf = (element: Element): CSSStyleDeclaration => windowOf(element).getComputedStyle(element);

const hosts = new Set<WeakRef<Document>>();

/** Notes that one of the elements is in a document. */
export function noteDocument(owner: Document): void {
  for (const ref of hosts) if (!ref.deref()?.defaultView || ref.deref() === owner) hosts.delete(ref);
  if (owner !== document) hosts.add(new WeakRef(owner));
}

/** For what belongs to no element, such as the clipboard: the library's window, unless the person is in another. */
export function activeWindow(): View {
  const other = document.hasFocus() ? undefined : [...hosts].find((ref) => ref.deref()?.hasFocus());
  return other?.deref()?.defaultView ?? window;
}

// `instanceof` is false of a node that another window made.

const nodeTypeOf = (value: unknown) => (value as Partial<Node> | null | undefined)?.nodeType;

export const isNode = (value: unknown): value is Node => nodeTypeOf(value) !== undefined;
export const isElement = (value: unknown): value is HTMLElement => nodeTypeOf(value) === 1;
export const isText = (value: unknown): value is Text => nodeTypeOf(value) === 3;
export const isShadowRoot = (value: unknown): value is ShadowRoot =>
  nodeTypeOf(value) === 11 && 'host' in (value as Node);

export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && value.localName === tag;
}

/** The parent as it is rendered, through slots and shadow roots. */
export function flatParent(node: Node): Node | null {
  return isShadowRoot(node) ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
}

/** The shadow roots around a node, the innermost first. */
export function rootsAround(node: Node): ShadowRoot[] {
  const root = node.getRootNode();
  return isShadowRoot(root) ? [root, ...rootsAround(root.host)] : [];
}

/**
 * Listens for an event anywhere in an element's window. Seen from outside, a path stops at a closed shadow root,
 * so an event that goes into one around the element is taken there, once.
 */
export function listenAround<Type extends keyof WindowEventMap>(
  element: Node,
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
  options: AddEventListenerOptions & { signal: AbortSignal },
): void {
  const closed = rootsAround(element).filter(({ mode }) => mode === 'closed');
  for (const [depth, scope] of [...closed, windowOf(element)].entries()) {
    const inner = closed[depth - 1]?.host;
    const onEvent = (event: Event) =>
      (inner && event.composedPath().includes(inner)) || listener(event as WindowEventMap[Type]);
    scope.addEventListener(type, onEvent, options);
  }
}

/** A `ResizeObserver` of an element's window, or `null` in a DOM for unit tests, which has none. */
export function sizeObserver(element: Node, callback: () => void): ResizeObserver | null {
  const { ResizeObserver: Observer } = windowOf(element) as Partial<View>;
  return Observer ? new Observer(callback) : null;
}

/** Calls `callback` as the page is laid out for paper, and again afterwards. No frame or observer runs then. */
export function onPrint(element: Node, callback: () => void, signal: AbortSignal): void {
  (windowOf(element) as Partial<View>).matchMedia?.('print').addEventListener('change', callback, { signal });
}
