/**
 * A browser that translates a page puts `<font>` elements in place of its text nodes. Lit would then write each new
 * value to the element, where it does not show, and a reading would stay as it was. Call this before rendering again.
 */
export function unwrapTranslations(root: ParentNode): void {
  for (const font of root.querySelectorAll(':is(font)'))
    if (font.previousSibling?.nodeName === '#comment') font.replaceWith(font.textContent);
}
