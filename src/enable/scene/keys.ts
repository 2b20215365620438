// Symbols, so that no field of a user's subclass can collide with them.

export const NODE = Symbol('node');
export const PEEK = Symbol('peek');

/** The prototype of `Component`, by which the scene tells which drawing steps a subclass overrides. */
export const PLAIN = Symbol('plain');

/** Lets a built-in shape say that it draws further out than its `inkMargin`, as a thick line does. */
export const OVERHANG = Symbol('overhang');

/** The size that a built-in component asks of a constraint layout when it has been given no hint. */
export const NATURAL_SIZE = Symbol('naturalSize');

/** The points of a built-in shape that is better marked as selected along them than by its box. */
export const TRACE = Symbol('trace');
