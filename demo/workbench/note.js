import { measureText } from 'enable-elements';
import { Item, textTrait } from './item.js';
import { KINDS } from './kinds.js';

const FONT = '12px sans-serif';
const LINE_HEIGHT = 16;
const INSET = 9;

/** Breaks a paragraph between words, so that its lines fit `width` where they can. */
function wrap(paragraph, width) {
  const [first, ...words] = paragraph.split(' ');
  const lines = [first];
  for (const word of words) {
    if (measureText(`${lines.at(-1)} ${word}`, FONT).width > width) lines.push(word);
    else lines.push(`${lines.pop()} ${word}`);
  }
  return lines;
}

/** A box of text. Its tint is translucent, so that it suits a light sheet and a dark one. */
export class Note extends Item.with({
  text: textTrait('Note', { label: 'Text', most: 2000 }),
}) {
  terminals = [];

  constructor() {
    super('note', { bounds: KINDS.note.size, bgcolor: '#f5c21b30', borderVisible: true, borderColor: '#d9a514' });
  }

  drawMainlayer(gc) {
    gc.clipToRect(...this.rect);
    gc.setFont(FONT);
    const lines = this.text.split('\n').flatMap((paragraph) => wrap(paragraph, this.width - 2 * INSET));
    for (const [index, line] of lines.entries()) {
      gc.showTextAtPoint(line, this.x + INSET, this.y2 - (index + 1) * LINE_HEIGHT - 3);
    }
  }
}
