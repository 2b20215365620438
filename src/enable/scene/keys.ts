// Symbols, so that no field of a user's subclass can collide with them.

export const NODE = Symbol('node');
export const PEEK = Symbol('peek');

/** The prototype of `Component`, by which the scene tells which drawing steps a subclass overrides. */
export const PLAIN = Symbol('plain');

/** Lets a built-in shape say that it draws further out than its `inkMargin`, as a thick line does. It is in the units of its lines. */
export const OVERHANG = Symbol('overhang');

/** Exactly where a built-in component draws, if its box and overhang would be too generous for an export. */
export const INK = Symbol('ink');

/** Lets a built-in shape say that nothing it paints overlaps, so that it can be faded with no layer. */
export const PAINTS_ONCE = Symbol('paintsOnce');

/** How opaque the scene is to draw a component. */
export const OPACITY = Symbol('opacity');

/** The size that a built-in component asks of a constraint layout when it has been given no hint. */
export const NATURAL_SIZE = Symbol('naturalSize');

/** The points of a built-in shape that is better marked as selected along them than by its box. */
export const TRACE = Symbol('trace');

/** How the units of a viewport's view lie in the frame of its container. */
export const VIEW_FRAME = Symbol('viewFrame');

/** Where and how a built-in component shows its `text`, which can then be edited in place. */
export const CAPTION = Symbol('caption');

/** The names of the traits that a class has had only since subclasses were free to use them. */
export const LATE_TRAITS = Symbol('lateTraits');

/** Marks a component whose place follows from others, and so cannot be dragged. It is called when that is put in a container. */
export const FOLLOWS = Symbol('follows');

/** Marks a container that is selected and dragged as a whole. */
export const IS_GROUP = Symbol('isGroup');

/** Gives the handles that a tool has on a selected component. */
export const HANDLES = Symbol('handles');

/** Marks a container's tool that is offered the pointer before the children are. */
export const GOES_FIRST = Symbol('goesFirst');

/** Gives a connector its route, and tells whether that is another. */
export const PLACE = Symbol('place');

/** Marks a tool that Enter starts while it is active, though no key is on its way to its component. */
export const STARTS_BY_KEY = Symbol('startsByKey');

/** Marks a tool that makes a control of its component, whose presses are then not for connecting or for editing text. */
export const MAKES_CONTROL = Symbol('makesControl');

/** The gap that a traced line leaves for its text. */
export const TRACE_GAP = Symbol('traceGap');

/** Lets a built-in shape say that it is a plain box or circle, with the bits `IS_SPECK` and `IS_ROUND`. */
export const SPECK_BITS = Symbol('speckBits');

/** Draws many such shapes together. */
export const DRAW_SPECKS = Symbol('drawSpecks');

/** Asks a built-in shape whether it has none of the looks, and no subclass's drawing, that would keep it from that. */
export const IS_PLAIN = Symbol('isPlain');

/** What keeps a window's raster up to date. */
export const REPAINTER = Symbol('repainter');
