export const LAYERS = ['background', 'underlay', 'mainlayer', 'border', 'overlay'] as const;

export type DrawLayer = (typeof LAYERS)[number];

/**
 * `overlay` draws over something else, so backgrounds are left out. `interactive` asks a component to
 * favour speed. A canvas always draws in `normal`.
 */
export type RenderMode = 'normal' | 'overlay' | 'interactive';

/** A set of layers is a number with these bits. */
export const LAYER_BITS = { background: 1, underlay: 2, mainlayer: 4, border: 8, overlay: 16 } as const;

/** Rides along with the layers: there is a named component here or inside. */
export const HAS_NAME = 32;
