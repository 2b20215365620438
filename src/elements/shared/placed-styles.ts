/** A constructed style sheet belongs to one document, and Lit makes each for the one that loaded it. */

import type { CSSResultOrNative, ReactiveElement } from '@lit/reactive-element';
import { homeDocument, noteDocument, windowOf } from './place.js';

const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

function sheetFor(root: ShadowRoot, style: CSSResultOrNative): CSSStyleSheet {
  const sheets = sheetsByDocument.get(root.ownerDocument) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  sheetsByDocument.set(root.ownerDocument, sheets);
  let sheet = sheets.get(style);
  if (!sheet) {
    sheets.set(style, (sheet = new (windowOf(root).CSSStyleSheet)()));
    sheet.replaceSync(
      'cssText' in style ? style.cssText : Array.from(style.cssRules, ({ cssText }) => cssText).join(''),
    );
  }
  return sheet;
}

/** Gives a root some styles, in the document that it is in now. A DOM for unit tests may have no way to. */
export function placeStyles(root: ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const owner = root.ownerDocument;
  if (!('adoptedStyleSheets' in root) || !owner.defaultView) return;
  noteDocument(owner);
  // At home Lit's own sheets serve, which a page may have changed since.
  const own = (style: CSSResultOrNative) => ('cssText' in style ? style.styleSheet : style);
  root.adoptedStyleSheets = styles.map((style) => (owner === homeDocument() && own(style)) || sheetFor(root, style));
}

/** For `createRenderRoot`: a shadow root whose styles go with the element to whichever document has it. */
export function createPlacedRoot(host: ReactiveElement): ShadowRoot {
  const { shadowRootOptions, elementStyles } = host.constructor as typeof ReactiveElement;
  const root = host.shadowRoot ?? host.attachShadow(shadowRootOptions);
  let styled: Document | null = null;
  const restyle = () => {
    if (styled !== host.ownerDocument) placeStyles(root, elementStyles);
    styled = host.ownerDocument;
  };
  restyle();
  // A visit to a document with no window loses the sheets too, and connects nothing.
  host.addController({
    hostConnected() {
      if ((root.adoptedStyleSheets as unknown[] | undefined)?.length === 0) styled = null;
      restyle();
    },
  });
  return root;
}
