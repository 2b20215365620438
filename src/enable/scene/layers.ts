export const LAYERS = ['background', 'underlay', 'mainlayer', 'border', 'overlay'] as const;

export type DrawLayer = (typeof LAYERS)[number];

/**
 * `overlay` draws over something else, so backgrounds are left out. `interactive` asks a component to
 * favour speed. A canvas draws in it while a gesture lasts, and afterwards draws the same parts in `normal`.
 */
export type RenderMode = 'normal' | 'overlay' | 'interactive';

/** A set of layers is a number with these bits. */
export const LAYER_BITS = { background: 1, underlay: 2, mainlayer: 4, border: 8, overlay: 16 } as const;

// These ride along with the layers.

/** There is a named component here or inside. */
export const HAS_NAME = 32;
/** Something here or inside is left out of exports. */
export const HAS_UNEXPORTED = 64;
/** The bits that a container takes from its children. */
export const INHERITED = 127;
/** All of this component's layers are drawn together. */
export const AS_ONE = 128;
export const TURNED = 256;
/** Its main layer is a plain box or, with both bits, a plain circle. */
export const IS_SPECK = 512;
export const IS_ROUND = 1024;
