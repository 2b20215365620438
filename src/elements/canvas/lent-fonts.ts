import { homeDocument } from '../shared/place.js';

const lentTo = new WeakMap<Document, FontFace[]>();

/**
 * Text is measured in the fonts of the library's document, and drawn in those of the canvas's. So another document
 * is given the faces that scripts have added, the registered ones among them. Those of style sheets cannot be shared.
 */
export function lendFonts(owner: Document): void {
  const { fonts } = homeDocument() as Partial<Document>;
  if (!fonts || owner === homeDocument()) return;
  for (const face of lentTo.get(owner) ?? []) if (!fonts.has(face)) owner.fonts.delete(face);
  const lent: FontFace[] = [];
  fonts.forEach((face) => {
    try {
      owner.fonts.add(face);
      lent.push(face);
    } catch {
      // It is a style sheet's.
    }
  });
  lentTo.set(owner, lent);
}
