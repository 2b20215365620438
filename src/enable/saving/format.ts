/** The saved form of a scene. docs/scenes.md describes it. A change to it needs a new version and a migration. */

import type { YAxis } from '../../kiva/index.js';
import type { Strength } from '../../layout/index.js';

export const FORMAT = 'enable-scene';
export const VERSION = 3;

/** How deep components, and the values of traits, may nest. */
export const DEEPEST = 100;
/** A component counts once for each place that it is shown in, since viewports can multiply it. */
export const MOST_COMPONENTS = 5_000_000;
/** Tools and overlays: a few for each component. */
export const MOST_HELPERS = 4 * MOST_COMPONENTS;
/** Of an image that is saved as its pixels. No canvas has more. */
export const MOST_PIXELS = 2 ** 28;
/** In one container. The solver would take minutes over more. */
export const MOST_CONSTRAINTS = 20_000;

/** A scene cannot be saved, or a document cannot be read as one. */
export class SceneError extends Error {
  override name = 'SceneError';
}

export interface SavedObject {
  type: string;
  traits?: Record<string, unknown>;
  /** What the class's own `save` gave. */
  state?: unknown;
}

export interface SavedComponent extends SavedObject {
  /** Present if a second place or a connector refers to the component, with `{ ref }`. */
  key?: number;
  components?: SavedPlace[];
  shows?: SavedPlace;
  tools?: SavedObject[];
  overlays?: SavedObject[];
  underlays?: SavedObject[];
  constraints?: SavedConstraint[];
}

export type SavedPlace = SavedComponent | { ref: number };

/** The sum of each variable times its coefficient, plus the constant, compared with 0. */
export type SavedConstraint = [
  terms: Record<string, number>,
  constant: number,
  operator: '==' | '<=' | '>=',
  strength: Strength,
];

/** An image has one of the forms after its size. Bytes are in Base64, and rows run from the top. */
export interface SavedImage {
  width: number;
  height: number;
  /** The file that it came in. */
  file?: string;
  /** Where to fetch it from. */
  url?: string;
  /** Its RGBA bytes, compressed by zlib. */
  deflated?: string;
  /** Its RGBA bytes. Only version 1 wrote these. */
  rgba?: string;
}

/** Plain data, ready for `JSON.stringify`. */
export interface SceneDocument {
  format: typeof FORMAT;
  version: number;
  /** Left out where y is up. */
  yAxis?: YAxis;
  root: SavedComponent;
  images?: SavedImage[];
}

export const HELPER_LISTS = ['tools', 'overlays', 'underlays'] as const;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
