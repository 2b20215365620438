import { MoveCommandTool, ResizeCommandTool, stringTrait } from 'enable-elements';

/** Text of a bounded length. The form, the table and the file reader all show `accepts` when it refuses a value. */
export const textTrait = (initial, { most, required = false, ...info }) => ({
  ...stringTrait(initial, info),
  accepts: `text of ${required ? 1 : 0} to ${most} characters`,
  coerce: (text) => (typeof text === 'string' && text.length <= most && (!required || text.trim()) ? text : undefined),
});

/** The keyboard and screen readers reach a component by its name. */
export const REFERENCE = textTrait('?', { label: 'Reference', most: 40, required: true });

/** Whether a component is what a person places on the sheet: a part or a note. Its `kind` is a key of `KINDS`. */
export const isItem = (component) => 'kind' in component;

/** The tools of an item, which make each drag a step of undo. */
export const itemTools = () => [
  new MoveCommandTool(null, { autoRaise: false, snapToGuides: false }),
  // The middles of the edges are left to the terminals.
  new ResizeCommandTool(null, {
    autoRaise: false,
    hotspots: ['top-left', 'top-right', 'bottom-left', 'bottom-right'],
    threshold: 6,
    minimumBounds: [40, 40],
  }),
];
