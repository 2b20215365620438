import { Box, registerSceneClass } from 'enable-elements';
import { itemTools, REFERENCE } from './item.js';
import { KINDS } from './kinds.js';

/** A box of text. Its tint is translucent, so that it suits a light sheet and a dark one. */
export class Note extends Box.with({ name: REFERENCE }) {
  kind = 'note';
  terminals = [];

  constructor() {
    const looks = { fill: '#f5c21b30', stroke: '#d9a514', cornerRadius: 3 };
    super({ text: 'Note', bounds: KINDS.note.size, namedPorts: {}, tools: itemTools(), ...looks });
  }
}

registerSceneClass('workbench:Note', Note);
