import { Component, MoveCommandTool, ResizeCommandTool, stringTrait } from 'enable-elements';

/** Text of a bounded length. The form, the table and the file reader all show `accepts` when it refuses a value. */
export const textTrait = (initial, { most, required = false, ...info }) => ({
  ...stringTrait(initial, info),
  accepts: `text of ${required ? 1 : 0} to ${most} characters`,
  coerce: (text) => (typeof text === 'string' && text.length <= most && (!required || text.trim()) ? text : undefined),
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
