import { coercing, Component, MoveCommandTool, ResizeCommandTool, stringTrait } from 'enable-elements';

/** Text of a bounded length. The form, the table and the file reader all show the reason for a refusal. */
export const textTrait = (initial, { most, required = false, ...info }) =>
  coercing(stringTrait(initial, info), (text) => {
    if (typeof text !== 'string') return text;
    if (required && text.trim() === '') throw new RangeError(`${info.label} cannot be blank.`);
    if (text.length > most) throw new RangeError(`${info.label} can have at most ${most} characters.`);
    return text;
  });

/** What a person places on the sheet: a part or a note. Its tools make each drag a step of undo. */
export class Item extends Component.with({
  // The keyboard and screen readers reach a component by its name.
  name: textTrait('?', { label: 'Reference', most: 40, required: true }),
}) {
  /** @param kind A key of `KINDS`. */
  constructor(kind, options) {
    super(options);
    this.kind = kind;
    this.tools.push(
      new MoveCommandTool(this, { autoRaise: false }),
      // The middles of the edges are left to the terminals.
      new ResizeCommandTool(this, {
        autoRaise: false,
        hotspots: ['top-left', 'top-right', 'bottom-left', 'bottom-right'],
        threshold: 6,
        minimumBounds: [40, 40],
      }),
    );
  }
}
