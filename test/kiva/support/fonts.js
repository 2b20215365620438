// Fonts for the tests. This runs in the browser and in Node.

import { Font, Glyph, parse, Path } from 'opentype.js/dist/opentype.mjs';

const inPackage = (path) => new URL(`../../../node_modules/${path}`, import.meta.url);

export const dejaVu = (name = 'Sans') => inPackage(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);
export const lato = (name = 'latin-400-normal.woff2') => inPackage(`@fontsource/lato/files/lato-${name}`);
export const variableFont = inPackage('@fontsource-variable/open-sans/files/open-sans-latin-wght-normal.woff2');
export const variableOtf = inPackage('source-sans/VF/SourceSans3VF-Upright.otf');
export const devanagari = inPackage(
  '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2',
);

/** An OTF font in which each character is a bar one em wide, and a tenth of an em taller than the one before. */
export function barFont(familyName, characters = '漢字あア', styleName = 'Regular') {
  const bars = Array.from(characters, (character, index) => {
    const [path, top] = [new Path(), 500 + 100 * index];
    path.moveTo(100, 0);
    for (const [x, y] of [
      [900, 0],
      [900, top],
      [100, top],
    ])
      path.lineTo(x, y);
    path.close();
    return new Glyph({ name: `bar${index}`, unicode: character.codePointAt(0), advanceWidth: 1000, path });
  });
  const glyphs = [new Glyph({ name: '.notdef', advanceWidth: 500, path: new Path() }), ...bars];
  const font = new Font({
    familyName,
    styleName,
    unitsPerEm: 1000,
    ascender: 900,
    descender: -100,
    glyphs,
    weightClass: 400,
  });
  return new Uint8Array(font.toArrayBuffer());
}

/** An OTF font whose one character is a red bar, whatever the colour of the text, as an emoji is. */
export function colorFont(character) {
  const font = parse(barFont('Colour', `${character}a`).buffer);
  font.palettes.add(['#ff0000ff']);
  font.layers.add(1, [{ glyph: 2, paletteIndex: 0 }]);
  return new Uint8Array(font.toArrayBuffer());
}

/** A TTC file of some TTF or OTF files. */
export function collectionOf(...fonts) {
  const padded = (length) => Math.ceil(length / 4) * 4;
  let at = 12 + 4 * fonts.length;
  const bytes = new Uint8Array(fonts.reduce((size, font) => size + padded(font.length), at));
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('ttcf\0\x01\0\0'));
  view.setUint32(8, fonts.length);
  for (const [index, font] of fonts.entries()) {
    view.setUint32(12 + 4 * index, at);
    bytes.set(font, at);
    for (let table = 0; table < view.getUint16(at + 4); table++) {
      const offsetAt = at + 12 + 16 * table + 8;
      view.setUint32(offsetAt, view.getUint32(offsetAt) + at);
    }
    at += padded(font.length);
  }
  return bytes;
}

/** The text of each page of a document that pdf.js has opened. */
export async function textOfPages(pdf) {
  const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)));
  const contents = await Promise.all(pages.map((page) => page.getTextContent()));
  return contents.map(({ items }) => items.map(({ str }) => str).join(''));
}

/** The bytes of a PDF as text, in which its dictionaries can be read. */
export const pdfSource = (bytes) => new TextDecoder('latin1').decode(bytes);
