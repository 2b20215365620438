/** Registers a tag, unless it is taken: a page may load the library twice. Does nothing without a DOM. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
