import { unescapeXml, type XmlVisitor } from './xml.js';

/** Characters that XML cannot hold are written as `_x000D_`. */
export const cellText = (xml: string) =>
  unescapeXml(xml).replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Gathers the runs of a text, without the phonetic guide that Japanese text carries. */
export class RichText implements XmlVisitor {
  #text = '';
  #isGuide = false;

  open(name: string, _attributes: string, text: string): void {
    if (name === 'rPh') this.#isGuide = true;
    else if (name === 't' && !this.#isGuide) this.#text += cellText(text);
  }

  close(name: string): void {
    if (name === 'rPh') this.#isGuide = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    // A slice of a string keeps the whole alive, which here is the XML. This makes a copy.
    return text === '' ? '' : ` ${text}`.slice(1);
  }
}
